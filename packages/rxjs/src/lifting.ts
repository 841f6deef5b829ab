// An operator calls the `lift` of its source, where a subclass has one of its own. That is how a piped subject
// stays a subject, and a piped NgRx store a store.
import type { OperatorFunction } from '@millrace/core';
import { EMPTY } from '../../core/src/sources/empty';
import { traced } from '../../core/src/stream/debug-hook';
import { Observable, type Operator } from './substitutes/observable';
import type { Subscriber } from './substitutes/subscriber';

export type Step = OperatorFunction<unknown, unknown>;

type Stream = Observable<unknown>;

type Described = Stream & { describedStage?: unknown };

/** Whether a step is being applied that will be lifted as a whole, so that its parts must not be. */
let isLifting = false;

/** Makes a step call `lift` once. One that is a single `operator` of the engine does that by itself. */
export function lifting(step: Step): Step {
  return traced((source) => (hasPlainLift(source) ? step(source) : lifted(step, source)));
}

export function hasPlainLift(source: object): boolean {
  return (source as Partial<Stream>).lift === Observable.prototype.lift;
}

export function lifted<S, R>(apply: (source: S) => R, source: S): R {
  if (isLifting || !(source instanceof Observable)) return apply(source);
  const step = apply as unknown as (source: Stream) => Stream;
  const result = applyUnlifted(step, source as Stream);
  // `take(0)`, `retry(0)` and their like add no stage.
  if (result === source || result === (EMPTY as unknown)) return result as R;
  const operator = new AppliedStep(step, source as Stream, result);
  const stream: Described = source.lift(operator);
  // Unless `lift` has put something in between, the next operator may go round it as it would round the result.
  if (stream.operator === operator && stream.source === source)
    stream.describedStage = (result as Described).describedStage;
  return stream as R;
}

function applyUnlifted(step: (source: Stream) => Stream, source: Stream): Stream {
  isLifting = true;
  try {
    return step(source);
  } finally {
    isLifting = false;
  }
}

class AppliedStep implements Operator<unknown> {
  constructor(
    private readonly step: (source: Stream) => Stream,
    private readonly source: Stream,
    private readonly result: Stream,
  ) {}

  applyTo(source: Stream): Stream {
    // `share` keeps its state in the result, so that is made only once.
    return source === this.source ? this.result : applyUnlifted(this.step, source);
  }

  call(subscriber: Subscriber<unknown>, source: Stream): void {
    this.applyTo(source).subscribe(subscriber);
  }
}
