import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { type Flow, fromArgument, producer, type Sink, traced } from '@millrace/core/kit';
import { Group, type Shape } from './mechanisms/group';
import { readInputs, readSelector } from './mechanisms/inputs';
import { Latest } from './mechanisms/latest';

/**
 * Emits each value together with the latest value of each of the others. Values that come before all of those
 * have emitted are dropped. The others are never paused.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(withLatestFrom(of('a', 'b'))); // [1, 'b'] [2, 'b']
 * ```
 */
export function withLatestFrom<T, A extends unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
/** The same, emitting what a selector makes of the values. */
export function withLatestFrom<T, A extends unknown[], R>(
  ...othersAndSelector: [...ObservableInputTuple<A>, (...values: [T, ...A]) => R]
): OperatorFunction<T, R>;
export function withLatestFrom(...args: unknown[]): OperatorFunction<unknown, unknown> {
  const shape = typeof args.at(-1) === 'function' ? readSelector('withLatestFrom', args.pop()) : undefined;
  const others = readInputs('withLatestFrom', args);
  return traced((source) => {
    const sources = [...others, fromArgument('withLatestFrom', 'the source', source)];
    return producer((downstream) => new SampleGroup(downstream, others.length, shape).start(sources));
  });
}

/** The source is the last member, since it is subscribed last, but it has the first place in the tuple. */
class SampleGroup extends Group {
  private readonly latest: Latest;

  constructor(
    downstream: Sink<unknown>,
    private readonly sourceIndex: number,
    shape?: Shape,
  ) {
    super(downstream, shape);
    this.latest = new Latest(sourceIndex + 1);
  }

  memberNext(value: unknown, index: number): void {
    const { latest } = this;
    if (index !== this.sourceIndex) return latest.set(index + 1, value);
    latest.set(0, value);
    // With no others it never emits, as in RxJS.
    if (latest.missing === 0 && index > 0) this.emitShaped(latest.values);
  }

  memberComplete(index: number): void {
    if (index === this.sourceIndex) this.finish();
  }

  protected override flowFor(index: number): Flow {
    return index === this.sourceIndex ? this.output.branch() : this.output.fork();
  }
}
