import type { Subscription } from '@millrace/core';

/** Ends something when it is called, or at the end of a `using` block. Later calls do nothing. */
export interface Stop extends Pick<Subscription, typeof Symbol.dispose> {
  (): void;
}

export function stopping(end: () => void): Stop {
  let stopped = false;
  const stop = (): void => {
    if (stopped) return;
    stopped = true;
    end();
  };
  return Object.assign(stop, { [Symbol.dispose]: stop });
}
