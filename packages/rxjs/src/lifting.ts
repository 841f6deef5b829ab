import { EMPTY, type OperatorFunction } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { Observable, type Operator } from './substitutes/observable';
import type { Subscriber } from './substitutes/subscriber';

export type Step = OperatorFunction<unknown, unknown>;

type Stream = Observable<unknown>;

/**
 * Makes an operator of the engine call the `lift` of its source, where a subclass has one of its own. That is how
 * a piped subject stays a subject, and a piped NgRx store a store.
 *
 * @param name - what the operator is called on the stack, which is where `@millrace/devtools` reads it
 */
export function lifting<A extends unknown[]>(
  name: string,
  create: (...args: A) => unknown,
): (...args: A) => Step {
  const operator = (...args: A): Step => {
    const step = traced(create(...args) as (source: Stream) => Stream);
    return ((source: Stream) => {
      const result = step(source);
      const isPlain = source.lift === Observable.prototype.lift || !(source instanceof Observable);
      // `take(0)`, `retry(0)` and their like add no stage.
      if (isPlain || result === source || result === (EMPTY as unknown)) return result;
      return source.lift(new AppliedStep(step, source, result));
    }) as unknown as Step;
  };
  return Object.defineProperty(operator, 'name', { value: name });
}

class AppliedStep implements Operator<unknown> {
  constructor(
    private readonly step: (source: Stream) => Stream,
    private readonly source: Stream,
    private readonly result: Stream,
  ) {}

  applyTo(source: Stream): Stream {
    // `share` keeps its state in the result, so that is made only once.
    return source === this.source ? this.result : this.step(source);
  }

  call(subscriber: Subscriber<unknown>, source: Stream): void {
    this.applyTo(source).subscribe(subscriber);
  }
}
