import { readCount } from './arguments';
import type { ObservableNotification, Thrown } from './notification';
import { shared } from './shared';

/** The settings in {@link config}. */
export interface GlobalConfig {
  /** Gets errors that nothing handled, on a later task. When it is `null` they are thrown there. */
  onUnhandledError: ((error: Thrown) => void) | null;
  /** Gets, on a later task, what a producer sent to a subscriber that had already stopped. */
  onStoppedNotification:
    | ((notification: ObservableNotification<unknown>, subscriber: { readonly closed: boolean }) => void)
    | null;
  /** The most values that any one queue may hold. A stream that needs more ends with a `BackpressureError`. */
  queueLimit: number;
  /**
   * How many values may wait in a queue before its source is paused, unless the operator is given another
   * number. `Infinity` turns those pauses off. A change applies to the subscriptions made after it.
   */
  highWaterMark: number;
}

let highWaterMark = 128;

/** Settings for the whole program. */
export const config: GlobalConfig = /* @__PURE__ */ shared<GlobalConfig>('config', {
  onUnhandledError: null,
  onStoppedNotification: null,
  queueLimit: 4_194_304,
  get highWaterMark(): number {
    return highWaterMark;
  },
  // Checked here, since the queues that read it have no caller to throw to.
  set highWaterMark(count) {
    highWaterMark = readCount('config', 'highWaterMark', count, 0);
  },
});

/** Reports an error that has no subscriber to go to, on a later task so that it disturbs no producer. */
export function reportUnhandledError(error: unknown): void {
  reportLater(() => reportNow(error));
}

/** Gives an unhandled error to the configured handler, or throws it. Call it from `reportLater`. */
export function reportNow(error: unknown): void {
  if (!config.onUnhandledError) throw error;
  config.onUnhandledError(error);
}

/** Runs `report` on a later task: a virtual one during a test, so that the failure belongs to that test. */
export function reportLater(report: () => void): void {
  // Read from the shared state, since `currentClock` would bring the host's clock into every bundle.
  const { clock } = shared<{ clock?: { requestTurn?(turn: 'report', run: () => void): unknown } }>(
    'clock',
    {},
  );
  if (clock?.requestTurn) clock.requestTurn('report', report);
  else setTimeout(report);
}
