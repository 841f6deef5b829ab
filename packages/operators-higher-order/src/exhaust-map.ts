import type { ObservableInput, ObservedValueOf, OperatorFunction } from '@millrace/core';
import { argumentError, checkFunction, operator } from '@millrace/core/kit';
import { ExhaustSink } from './mechanisms/exhaust-sink';
import { checkNoSelector, type Projection } from './mechanisms/flatten';

/** The options of `exhaustMap`. */
export interface ExhaustMapOptions {
  /** Whether the newest value that came during an inner runs after it. The default is `false`. */
  trailing?: boolean | undefined;
}

/**
 * Turns a value into an inner stream, and ignores values until that has completed. A slow consumer does not make
 * an inner of up to 128 values last longer: it holds those, and pauses its source while it holds that many.
 *
 * @example
 * ```ts
 * const save = (text: string) => timer(10).pipe(map(() => text));
 * of('a', 'ab', 'abc').pipe(exhaustMap(save)); // a
 * of('a', 'ab', 'abc').pipe(exhaustMap(save, { trailing: true })); // a abc
 * ```
 */
export function exhaustMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: ExhaustMapOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
export function exhaustMap<T, R>(
  project: Projection<T, ObservableInput<R>>,
  options: ExhaustMapOptions = {},
): OperatorFunction<T, R> {
  checkFunction('exhaustMap', 'project', project);
  checkNoSelector('exhaustMap', options);
  if (typeof options !== 'object') throw argumentError('exhaustMap', 'options', 'an object', options);
  const { trailing = false } = { ...options };
  return operator((downstream) => new ExhaustSink('exhaustMap', downstream, project, trailing));
}
