import type { ObservableNotification } from './common';
import { VirtualTimeScheduler } from './schedulers';
import { Observable, Subject } from './streams';

/** An event of a marble test, and the frame in which it happens. */
export interface TestMessage {
  frame: number;
  notification: ObservableNotification<any>;
  isGhost?: boolean;
}

/** When a subscription began and ended. `Infinity` means that it has not. */
export interface SubscriptionLog {
  subscribedFrame: number;
  unsubscribedFrame: number;
}

/** It plays its marbles from the start for each subscriber. */
export class ColdObservable<T> extends Observable<T> {
  protected constructor();
  messages: TestMessage[];
  subscriptions: SubscriptionLog[];
}

/** It plays its marbles once, to whoever is subscribed. */
export class HotObservable<T> extends Subject<T> {
  protected constructor();
  messages: TestMessage[];
  subscriptions: SubscriptionLog[];
}

/** What the callback of `run` is given. */
export interface RunHelpers {
  cold: typeof TestScheduler.prototype.createColdObservable;
  hot: typeof TestScheduler.prototype.createHotObservable;
  flush: typeof TestScheduler.prototype.flush;
  time: typeof TestScheduler.prototype.createTime;
  expectObservable: typeof TestScheduler.prototype.expectObservable;
  expectSubscriptions: typeof TestScheduler.prototype.expectSubscriptions;
  /** Says when animation frames are painted: one at each value. */
  animate: (marbles: string) => void;
}

/** Runs marble tests in virtual time. */
export class TestScheduler extends VirtualTimeScheduler {
  assertDeepEqual: (actual: any, expected: any) => boolean | void;
  /** The milliseconds that one character of a marble stands for: 10, but 1 inside `run`. */
  static frameTimeFactor: number;
  /** @deprecated Keep what `hot` returns. */
  readonly hotObservables: HotObservable<any>[];
  /** @deprecated Keep what `cold` returns. */
  readonly coldObservables: ColdObservable<any>[];
  /** @param assertDeepEqual - throws if its arguments differ */
  constructor(assertDeepEqual: (actual: any, expected: any) => boolean | void);
  /** The frames before the `|`. */
  createTime(marbles: string): number;
  createColdObservable<T = string>(
    marbles: string,
    values?: { [marble: string]: T },
    error?: any,
  ): ColdObservable<T>;
  createHotObservable<T = string>(
    marbles: string,
    values?: { [marble: string]: T },
    error?: any,
  ): HotObservable<T>;
  /** Subscribes to `source` when time starts to move, or from `^` until `!` in `subscription`. */
  expectObservable<T>(
    source: Observable<T>,
    subscription?: string | null,
  ): {
    toBe(marbles: string, values?: any, error?: any): void;
    toEqual: (other: Observable<T>) => void;
  };
  /** Takes the `subscriptions` of a cold or hot stream. */
  expectSubscriptions(logs: SubscriptionLog[]): { toBe: (marbles: string | string[]) => void };
  /** Runs every task, and checks the expectations so far. */
  flush(): void;
  static parseMarblesAsSubscriptions(marbles: string | null, runMode?: boolean): SubscriptionLog;
  static parseMarbles(
    marbles: string,
    values?: any,
    error?: any,
    materializeInner?: boolean,
    runMode?: boolean,
  ): TestMessage[];
  /** Calls `callback` with every scheduler on virtual time, and then flushes. */
  run<T>(callback: (helpers: RunHelpers) => T): T;
}
