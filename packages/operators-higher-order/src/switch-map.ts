import {
  checkFunction,
  type ObservableInput,
  type ObservedValueOf,
  operator,
  type OperatorFunction,
} from '@millrace/core';
import { FlattenSink, type InnerSink, type Projection } from './flatten';

/**
 * Turns each value into an inner stream, and cancels the one before it. It never pauses its source.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(switchMap((ms) => timer(ms).pipe(map(() => ms)))); // 10
 * ```
 */
export function switchMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
export function switchMap<T, R>(project: Projection<T, ObservableInput<R>>): OperatorFunction<T, R> {
  checkFunction('switchMap', 'project', project);
  return operator((downstream) => new SwitchSink(downstream, downstream.flow.fork(), project));
}

class SwitchSink<T, R> extends FlattenSink<T, R> {
  private current: InnerSink<R> | undefined = undefined;

  next(value: T): void {
    const previous = this.current;
    // Take the place first: the teardown below may push a newer value, which must cancel this one.
    const inner = (this.current = this.open());
    if (previous && !previous.ended) {
      this.active--;
      previous.flow.unsubscribe();
    }
    if (!inner.flow.closed) this.run(value, inner);
  }
}
