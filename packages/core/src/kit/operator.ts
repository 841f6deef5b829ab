import { traced } from '../stream/debug-hook';
import type { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import type { OperatorFunction } from '../stream/types';
import type { ForwardingSink } from './forwarding-sink';
import { operate, type Step } from './operated';

/**
 * Makes an operator from a function that builds its sink, once for each subscription. The function's `this` is
 * the stream that is being subscribed to.
 *
 * @example
 * ```ts
 * class LengthSink extends ForwardingSink<string, number> {
 *   next(text: string): void {
 *     this.downstream.next(text.length);
 *   }
 * }
 * const lengths = operator<string, number>((downstream) => new LengthSink(downstream));
 * of('mill', 'race!').pipe(lengths); // 4 5
 * ```
 */
export function operator<T, R>(
  createSink: (this: Observable<R>, downstream: Sink<R>) => ForwardingSink<T, R>,
  step?: Step,
): OperatorFunction<T, R> {
  return traced((source) => operate(source, createSink, step));
}
