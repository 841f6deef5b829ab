import type { Subscribable } from '@millrace/core';
import type { SubscriptionLog } from './messages';
import type { ColdObservable, HotObservable } from './sources';

/** What the characters of a marble stand for. With an array, they are its indices. */
export type MarbleValues<T> = Readonly<Record<string, T>> | readonly T[];

/** What `expectObservable` returns. The comparison is made at the next flush. */
export interface ObservableExpectation<T> {
  /** Expects these marbles. A cold observable among `values` stands for an inner stream. */
  toBe(marbles: string, values?: object | null, error?: unknown): void;
  /** Expects the same events, at the same times, as `other` has. */
  toEqual(other: Subscribable<T>): void;
}

/** What `expectSubscriptions` returns. The comparison is made at the next flush. */
export interface SubscriptionsExpectation {
  /** Expects one subscription for each marble that has a `^`. */
  toBe(marbles: string | readonly string[]): void;
}

/** What the callback of `run` is given. */
export interface RunHelpers {
  /** Makes a stream that plays `marbles` from the start for each subscriber. */
  cold: <T = string>(marbles: string, values?: MarbleValues<T> | null, error?: unknown) => ColdObservable<T>;
  /** Makes a subject that plays `marbles` once. `^` marks frame zero. */
  hot: <T = string>(marbles: string, values?: MarbleValues<T> | null, error?: unknown) => HotObservable<T>;
  /** Subscribes to `source` when time starts to move, or from `^` until `!` in `subscription`. */
  expectObservable: <T>(source: Subscribable<T>, subscription?: string | null) => ObservableExpectation<T>;
  /** Takes the `subscriptions` of a cold, hot or tracked stream. */
  expectSubscriptions: (logs: readonly SubscriptionLog[]) => SubscriptionsExpectation;
  /** The frames before the `|`. */
  time: (marbles: string) => number;
  /** Runs every task, and checks the expectations so far. */
  flush: () => void;
  /** Says when animation frames are painted: one at each value. Without it, there is one every 16 ms. */
  animate: (marbles: string) => void;
}

/** What the callback of `runAsync` is given. */
export interface AsyncRunHelpers extends Omit<RunHelpers, 'flush'> {
  /** Settles when every task has run and the expectations so far have been checked. */
  flush: () => Promise<void>;
  /** Settles after `duration` milliseconds of virtual time. */
  sleep: (duration: number) => Promise<void>;
}
