import { asyncScheduler, config, Flow, type Observable, producer, type Sink, TestScheduler } from 'millrace';
import type { Form, Parts } from './forms';

/** Where an operator hands control to its user, who may then do anything. */
export type Moment = 'value' | 'end' | 'callback' | 'subscription' | 'teardown';

/**
 * One subscription, watched from all sides by bare sinks. The guards around a user's observer would hide a
 * breach of the rules of sinks; these note it.
 */
export class Trial implements Parts {
  readonly flow = new Flow();
  readonly values: unknown[] = [];
  readonly breaches: string[] = [];
  ending: 'complete' | { error: unknown } | undefined = undefined;
  /** How many values came while the consumer was paused. */
  unwanted = 0;
  /** Called at each moment, with how many of its kind came before. */
  react: (moment: Moment, index: number) => void = () => undefined;
  private readonly counts = { value: 0, end: 0, callback: 0, subscription: 0, teardown: 0 };
  private readonly inputs: { ended: boolean; teardowns: number }[] = [];

  readonly fn = <A extends unknown[], R>(callback: (...args: A) => R): ((...args: A) => R) => {
    return (...args) => {
      this.reach('callback');
      return callback(...args);
    };
  };

  readonly side = <T>(stream: Observable<T>): Observable<T> =>
    producer((sink) => {
      const input = { ended: false, teardowns: 0 };
      this.inputs.push(input);
      sink.flow.add(() => {
        input.teardowns++;
        this.reach('teardown');
      });
      this.reach('subscription');
      if (!sink.flow.closed) stream.attach(this.check('an inner sink', sink, input));
    });

  /** Subscribes to `source` through `form`, as the consumer. */
  start(form: Pick<Form, 'make'>, source: Observable<number>): this {
    const end = (ending: Trial['ending']): void => {
      this.ending ??= ending;
      this.reach('end');
      this.flow.unsubscribe();
    };
    const consumer: Sink<unknown> = {
      flow: this.flow,
      next: (value) => {
        if (this.flow.paused) this.unwanted++;
        this.values.push(value);
        this.reach('value');
      },
      error: (error) => end({ error }),
      complete: () => end('complete'),
    };
    form
      .make(this)(this.side(source))
      .attach(this.check('the consumer', consumer, { ended: false }));
    return this;
  }

  pauseFor(ms: number): void {
    if (this.flow.closed) return;
    this.flow.pause();
    this.flow.add(asyncScheduler.schedule(() => this.flow.resume(), ms));
  }

  /** How many subscriptions to the source, notifiers and inners have not been torn down exactly once. */
  get leaks(): number {
    return this.inputs.filter(({ teardowns }) => teardowns !== 1).length;
  }

  /** How many of those have ended and are still waiting for their teardown. */
  get lingering(): number {
    return this.inputs.filter(({ ended, teardowns }) => ended && teardowns === 0).length;
  }

  private reach(moment: Moment): void {
    this.react(moment, this.counts[moment]++);
  }

  private check<T>(who: string, sink: Sink<T>, state: { ended: boolean }): Sink<T> {
    const pass = (event: string, send: () => void): void => {
      if (state.ended) this.breaches.push(`${who} got ${event} after the end`);
      else if (sink.flow.closed) this.breaches.push(`${who} got ${event} after its flow closed`);
      if (event !== 'a value') state.ended = true;
      try {
        send();
      } catch (error) {
        this.breaches.push(`${who} threw at ${event}: ${String(error)}`);
      }
    };
    return {
      flow: sink.flow,
      next: (value) => pass('a value', () => sink.next(value)),
      error: (error) => pass('an error', () => sink.error(error)),
      complete: () => pass('completion', () => sink.complete()),
    };
  }
}

/** Runs `test` in virtual time, and fails if it leaves a timer or an unhandled error behind. */
export function inVirtualTime<T>(test: (time: TestScheduler) => T): T {
  const time = new TestScheduler();
  return time.run(() => {
    const result = test(time);
    time.assertNoLeaks();
    return result;
  });
}

/** Runs `test` with a lower `config.queueLimit`. */
export function withQueueLimit<T>(limit: number, test: () => T): T {
  const { queueLimit } = config;
  config.queueLimit = limit;
  try {
    return test();
  } finally {
    config.queueLimit = queueLimit;
  }
}
