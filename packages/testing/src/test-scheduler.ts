import {
  currentClock,
  from,
  installClock,
  type Observable,
  type ObservableInput,
  type Subscribable,
  type Thrown,
} from '@millrace/core';
import { argumentError, attachInput, checkFunction, producer, readNumber } from '@millrace/core/kit';
import { explainMessages, explainSubscriptions } from './diagrams/mismatch';
import { type Expectation, verify } from './marbles/expectation';
import { checkForLeaks, type WatchedStream } from './marbles/leaks';
import type { SubscriptionLog, TestMessage } from './marbles/messages';
import { observe } from './marbles/observe';
import { type Dialect, forbid, parseEvents, parseSubscription, parseTime } from './marbles/parse';
import { Cold, type ColdObservable, Hot, type HotObservable, logged } from './marbles/sources';
import type {
  AsyncRunHelpers,
  MarbleValues,
  ObservableExpectation,
  RunHelpers,
  SubscriptionsExpectation,
} from './marbles/types';
import { runBetweenPromises } from './time/run-between-promises';
import { VirtualClock } from './time/virtual-clock';
import { VirtualAction, VirtualTimeScheduler } from './time/virtual-time-scheduler';

let frameTimeFactor = 10;

/**
 * Runs marble tests, as RxJS's does. Inside `run`, every scheduler is on its virtual time, which you can also
 * move by hand with `advanceBy`, `advanceTo` and `triggerActions`.
 *
 * @example
 * ```ts
 * new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
 *   const source = cold('-a-b-c|');
 *   expectObservable(source.pipe(take(2))).toBe('-a-(b|)');
 *   expectSubscriptions(source.subscriptions).toBe('^--!');
 * });
 * ```
 */
export class TestScheduler extends VirtualTimeScheduler {
  /** What checks each expectation, if not the default comparison. */
  assertDeepEqual?: ((actual: Thrown, expected: Thrown) => unknown) | undefined;
  private runMode = false;
  /** @internal */
  protected readonly unplayed: { play(): void }[] = [];
  private readonly expectations: Expectation[] = [];
  private readonly watched: WatchedStream[] = [];

  /** @param assertDeepEqual - throws if its arguments differ; by default they are compared deeply and strictly */
  constructor(assertDeepEqual?: ((actual: Thrown, expected: Thrown) => unknown) | null) {
    super(VirtualAction, 750);
    if (assertDeepEqual != null) checkFunction('TestScheduler', 'assertDeepEqual', assertDeepEqual);
    this.assertDeepEqual = assertDeepEqual ?? undefined;
  }

  /** The milliseconds that one character of a marble stands for: 10, but 1 inside `run`. */
  static get frameTimeFactor(): number {
    return frameTimeFactor;
  }

  static set frameTimeFactor(factor: number) {
    frameTimeFactor = readNumber('TestScheduler', 'frameTimeFactor', factor, 0);
  }

  /** The events that `marbles` stands for. With `materializeInner`, a cold value becomes its own events. */
  static parseMarbles(
    marbles: string,
    values?: object | null,
    error?: unknown,
    materializeInner = false,
    runMode = false,
  ): TestMessage[] {
    const valueOf = (character: string): unknown => {
      const value: unknown =
        values && typeof values === 'object' ? Reflect.get(values, character) : character;
      return materializeInner && value instanceof Cold ? value.messages : value;
    };
    return parseEvents(marbles, dialect(runMode), valueOf, error);
  }

  /** The frames of the `^` and the `!` in `marbles`. */
  static parseMarblesAsSubscriptions(marbles: string | null, runMode = false): SubscriptionLog {
    return parseSubscription(marbles, dialect(runMode));
  }

  /** Calls `callback` with every scheduler on virtual time, and then flushes. Returns what it returned. */
  run<T>(callback: (helpers: RunHelpers) => T): T {
    checkFunction('run', 'the callback', callback);
    const { helpers, leave } = this.enter();
    try {
      const result = callback(helpers);
      this.flush();
      return result;
    } finally {
      leave();
    }
  }

  /**
   * Like `run`, but promises settle between one task and the next. Time moves whenever the callback waits.
   *
   * @example
   * ```ts
   * await new TestScheduler().runAsync(({ cold, expectObservable, sleep }) => {
   *   const slowly = (value: string) => sleep(2).then(() => value);
   *   expectObservable(cold('ab|').pipe(concatMap(slowly))).toBe('--a-(b|)');
   * });
   * ```
   */
  async runAsync<T>(callback: (helpers: AsyncRunHelpers) => T | PromiseLike<T>): Promise<T> {
    checkFunction('runAsync', 'the callback', callback);
    if (currentClock().requestTurn) {
      throw new Error('runAsync: another run is in progress. Await it first: a program has only one clock.');
    }
    const { helpers, leave } = this.enter();
    try {
      return await runBetweenPromises((waits) => callback({ ...helpers, ...waits }), {
        step: () => {
          this.playHots();
          return this.timeline.step(this.maxFrames);
        },
        counter: () => this.taskCounter('runAsync'),
        verify: () => this.verify(),
        frame: () => this.frame,
      });
    } finally {
      leave();
    }
  }

  /** Runs every task up to `maxFrames`, and checks the expectations so far. */
  override flush(): void {
    super.flush();
    this.verify();
  }

  /** The `cold` of `run`. */
  createColdObservable<T = string>(
    marbles: string,
    values?: MarbleValues<T> | null,
    error?: unknown,
  ): ColdObservable<T> {
    forbid(marbles, /\^/, 'a cold observable cannot have the subscription point "^"');
    const cold = new Cold(this.parse<T>(marbles, values, error), this.timeline);
    this.watched.push({ name: `cold('${marbles}')`, logs: cold.subscriptions });
    return cold;
  }

  /** The `hot` of `run`. */
  createHotObservable<T = string>(
    marbles: string,
    values?: MarbleValues<T> | null,
    error?: unknown,
  ): HotObservable<T> {
    const hot = new Hot(this.parse<T>(marbles, values, error), this.timeline);
    this.watched.push({ name: `hot('${marbles}')`, logs: hot.subscriptions });
    this.unplayed.push(hot);
    return hot;
  }

  /** The `time` of `run`. */
  createTime(marbles: string): number {
    return parseTime(marbles, dialect(this.runMode));
  }

  /** The `expectObservable` of `run`. */
  expectObservable<T>(source: Subscribable<T>, subscription: string | null = null): ObservableExpectation<T> {
    const { runMode, frameTime } = dialect(this.runMode);
    const span = parseSubscription(subscription, { runMode, frameTime });
    const messagesOf = (caller: string, stream: Subscribable<T>): TestMessage[] => {
      if (typeof stream?.subscribe !== 'function')
        throw argumentError(caller, 'the source', 'an observable', stream);
      return observe(stream, span, this.timeline);
    };
    const actual = messagesOf('expectObservable', source);
    const expect = (expected: TestMessage[], values?: object | null): void => {
      this.expectations.push({
        actual,
        expected,
        explain: () => explainMessages(actual, expected, frameTime, values),
      });
    };
    return {
      toBe: (marbles, values, error) =>
        expect(TestScheduler.parseMarbles(marbles, values, error, true, runMode), values),
      toEqual: (other) => expect(messagesOf('toEqual', other)),
    };
  }

  /** The `expectSubscriptions` of `run`. */
  expectSubscriptions(actual: readonly SubscriptionLog[]): SubscriptionsExpectation {
    if (!Array.isArray(actual)) {
      throw argumentError('expectSubscriptions', 'the logs', 'the `subscriptions` of a stream', actual);
    }
    const current = dialect(this.runMode);
    return {
      toBe: (marbles) => {
        const expected = [marbles]
          .flat()
          .map((one) => parseSubscription(one, current))
          .filter((log) => log.subscribedFrame < Infinity);
        this.expectations.push({
          actual,
          expected,
          explain: () => explainSubscriptions(actual, expected, current.frameTime),
        });
      },
    };
  }

  /** The same stream with a log of its `subscriptions`, for `expectSubscriptions` and `assertNoLeaks`. */
  track<T>(
    source: ObservableInput<T>,
    name = 'a tracked stream',
  ): Observable<T> & { readonly subscriptions: SubscriptionLog[] } {
    const stream = from(source);
    const subscriptions: SubscriptionLog[] = [];
    this.watched.push({ name, logs: subscriptions });
    const tracked = producer<T>((sink) => attachInput(stream, logged(sink, subscriptions, this.timeline)));
    return Object.assign(tracked, { subscriptions });
  }

  /**
   * Throws if, at this moment, a timer is pending or a cold, hot or tracked stream has a subscriber.
   *
   * @example
   * ```ts
   * const scheduler = new TestScheduler();
   * scheduler.run(() => {
   *   interval(10).subscribe().unsubscribe();
   *   scheduler.assertNoLeaks();
   * });
   * ```
   */
  assertNoLeaks(): void {
    checkForLeaks(this.watched, this.timeline.timers(), this.frame);
  }

  /** @internal */
  protected override runUntil(caller: string, limit: number): void {
    this.playHots();
    super.runUntil(caller, limit);
  }

  /** Hot events join the timeline only when time starts to move, which puts them after the subscriptions. */
  private playHots(): void {
    for (const hot of this.unplayed.splice(0)) hot.play();
  }

  private verify(): void {
    for (const expectation of this.expectations.splice(0)) verify(expectation, this.assertDeepEqual);
  }

  private parse<T>(marbles: string, values?: object | null, error?: unknown): TestMessage<T>[] {
    return TestScheduler.parseMarbles(marbles, values, error, false, this.runMode) as TestMessage<T>[];
  }

  /** Switches to run mode, until `leave` is called. */
  private enter(): { helpers: RunHelpers; leave: () => void } {
    const { maxFrames, runMode } = this;
    const factor = frameTimeFactor;
    const clock = new VirtualClock(this.timeline);
    const uninstall = installClock(clock);
    frameTimeFactor = 1;
    this.maxFrames = Infinity;
    this.runMode = true;
    return {
      helpers: {
        cold: this.createColdObservable.bind(this),
        hot: this.createHotObservable.bind(this),
        expectObservable: this.expectObservable.bind(this),
        expectSubscriptions: this.expectSubscriptions.bind(this),
        time: this.createTime.bind(this),
        flush: this.flush.bind(this),
        animate: (marbles) => {
          forbid(marbles, /[|#]/, 'animate() must not complete or error');
          clock.animate(this.parse(marbles).map(({ frame }) => frame));
        },
      },
      leave: () => {
        uninstall();
        frameTimeFactor = factor;
        this.maxFrames = maxFrames;
        this.runMode = runMode;
      },
    };
  }
}

function dialect(runMode: boolean): Dialect {
  return { runMode, frameTime: frameTimeFactor };
}
