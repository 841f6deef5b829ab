import type { ObservableNotification } from '@millrace/core';

interface Settings {
  onUnhandledError: ((error: unknown) => void) | null;
  onStoppedNotification:
    ((notification: ObservableNotification<unknown>, subscriber: unknown) => void) | null;
  Promise: PromiseConstructor | undefined;
  useDeprecatedSynchronousErrorHandling: boolean;
  useDeprecatedNextContext: boolean;
}

/** The drop-in's own settings. Those of `millrace` in the same program are another object. */
export const config: Settings = {
  onUnhandledError: null,
  onStoppedNotification: null,
  Promise: undefined,
  get useDeprecatedSynchronousErrorHandling() {
    return false;
  },
  set useDeprecatedSynchronousErrorHandling(on) {
    if (on) throw unsupported('useDeprecatedSynchronousErrorHandling');
  },
  get useDeprecatedNextContext() {
    return false;
  },
  set useDeprecatedNextContext(on) {
    if (on) throw unsupported('useDeprecatedNextContext');
  },
};

function unsupported(name: string): Error {
  return new Error(`config.${name} is not supported by @millrace/rxjs`);
}
