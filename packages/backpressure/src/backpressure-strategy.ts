import type { SchedulerLike } from '@millrace/core';

/** What `withBackpressure` does with a value that it has no room for. The plain strings work too. */
export const BackpressureStrategy = {
  /** Discards the new value. */
  Drop: 'drop',
  /** Pauses the source, and discards what it sends anyway. */
  Buffer: 'buffer',
  /** Discards the oldest waiting value. */
  Sliding: 'sliding',
  /** Fails with a `BackpressureError`. */
  Error: 'error',
} as const;

/** The name of a strategy. */
export type BackpressureStrategy = (typeof BackpressureStrategy)[keyof typeof BackpressureStrategy];

/** Each strategy as a type, as the members of an enum are. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- nothing else gives `BackpressureStrategy.Drop` a type
export declare namespace BackpressureStrategy {
  type Drop = typeof BackpressureStrategy.Drop;
  type Buffer = typeof BackpressureStrategy.Buffer;
  type Sliding = typeof BackpressureStrategy.Sliding;
  type Error = typeof BackpressureStrategy.Error;
}

/** The options of `withBackpressure`. */
export interface BackpressureOptions<T = unknown> {
  /** What to do with a value that there is no room for. */
  strategy: BackpressureStrategy;
  /** How many values it may hold, counting the one being processed. The default is 1000. */
  bufferSize?: number | undefined;
  /** While this returns true, the effect is that of `pause()`. */
  shouldApplyBackpressure?: (() => boolean) | undefined;
  /** How often to ask `shouldApplyBackpressure` again while it holds values back, in ms. The default is 50. */
  recheckInterval?: number | undefined;
  /** Gets every discarded value, including those that still wait when the subscriber leaves. */
  onDrop?: ((value: T) => void) | undefined;
  /** Times the rechecks. */
  scheduler?: SchedulerLike | undefined;
}

/** Totals over all subscriptions. What was received and is neither delivered nor dropped is waiting. */
export interface BackpressureStats {
  /** Values that came from the source. */
  readonly received: number;
  /** Values that were handed to the consumer. */
  readonly delivered: number;
  /** Values that were discarded. */
  readonly dropped: number;
  /** The highest that `getBufferSize()` has been. */
  readonly peak: number;
}

/** Something whose delivery can be stopped, and whose buffer can be measured. */
export interface BackpressureCapable {
  /** Stops delivery. New values are queued, discarded or refused, as the strategy says. */
  readonly pause: () => void;
  /** Undoes `pause()`, and delivers what waits. */
  readonly resume: () => void;
  /** Whether `pause()` is in force. */
  readonly isPaused: () => boolean;
  /** The value being processed plus those waiting, in the fullest subscription. */
  readonly getBufferSize: () => number;
}

/** What `withBackpressure` adds to its result. The controls cover all of its subscriptions. */
export interface BackpressureControls extends BackpressureCapable {
  /** A snapshot of the totals. */
  readonly getStats: () => BackpressureStats;
}
