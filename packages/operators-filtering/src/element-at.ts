import { ArgumentOutOfRangeError, type OperatorFunction } from '@millrace/core';
import { argumentError, readNumber } from '@millrace/core/kit';
import { fallbackOr, FirstSink, pick } from './mechanisms/pick';

/**
 * Emits the value at `index`, counting from 0, and completes. If the source ends before that, it emits
 * `fallback`, or fails with an `ArgumentOutOfRangeError` if none was passed.
 *
 * @example
 * ```ts
 * of('a', 'b', 'c').pipe(elementAt(1)); // b
 * of('a', 'b', 'c').pipe(elementAt(9, 'none')); // none
 * ```
 */
export function elementAt<T, D = T>(index: number, fallback?: D): OperatorFunction<T, T | D>;
export function elementAt<T, D>(index: number, ...fallback: [D?]): OperatorFunction<T, T | D> {
  index = readNumber('elementAt', 'index', index);
  if (index < 0) throw argumentError('elementAt', 'index', 'at least 0', index, ArgumentOutOfRangeError);
  const otherwise = fallbackOr(fallback, () => new ArgumentOutOfRangeError());
  return pick<T, D>('elementAt', FirstSink, (_, position) => position === index, otherwise);
}
