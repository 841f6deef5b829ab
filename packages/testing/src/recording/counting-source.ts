import { from, Observable, Subscriber } from '@millrace/core';
import { readCount, type Sink } from '@millrace/core/kit';

/** A source that waits during a pause, and counts what was taken from it. */
export interface CountingSource extends Observable<number> {
  /** How many values it has produced, for all subscribers together. */
  readonly pulled: number;
  /** How many subscriptions are open. */
  readonly active: number;
}

/**
 * Emits 0, 1, 2 … as fast as its consumer allows, and completes after `count` values.
 *
 * @example
 * ```ts
 * const source = countingSource();
 * record(source, { paused: true }).pull(3);
 * console.log(source.pulled); // 3
 * ```
 */
export function countingSource(count = Infinity): CountingSource {
  return new Counter(readCount('countingSource', 'count', count, 0));
}

class Counter extends Observable<number> implements CountingSource {
  pulled = 0;
  active = 0;

  constructor(private readonly count: number) {
    super();
  }

  override attach(sink: Sink<number>): void {
    const subscriber = new Subscriber(sink);
    this.active++;
    subscriber.add(() => this.active--);
    from(this.numbers()).attach(subscriber);
  }

  private *numbers(): Generator<number> {
    for (let value = 0; value < this.count; value++) {
      this.pulled++;
      yield value;
    }
  }
}
