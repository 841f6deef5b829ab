import { reportLater, reportNow } from '../runtime/config';

/** An error state. The values below the one that failed share this object, so one handler serves them all. */
export interface Failure {
  readonly error: unknown;
  handled: boolean;
}

/** Makes a failure that is reported on a later task, unless something has handled it by then. */
export function failureOf(error: unknown): Failure {
  const failure = { error, handled: false };
  reportLater(() => {
    if (!failure.handled) reportNow(error);
  });
  return failure;
}

/** Takes the error out of a failure, and with it the duty to report it. */
export function handle(failure: Failure): unknown {
  failure.handled = true;
  return failure.error;
}
