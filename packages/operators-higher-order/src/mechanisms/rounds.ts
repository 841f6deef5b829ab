import { argumentError, isNumeric, readNumber } from '@millrace/core/kit';

/** Reads and checks the argument of `retry` or `repeat`: a count, or a config with a count and a delay. */
export function readRounds<D>(
  name: string,
  argument: number | { count?: number | undefined; delay?: D } | null | undefined,
): { count: number; delay: D | number | undefined } {
  const { count = Infinity, delay } = typeof argument === 'object' ? (argument ?? {}) : { count: argument };
  const rounds = readNumber(name, 'count', count);
  if (isNumeric(delay)) return { count: rounds, delay: readNumber(name, 'delay', delay) };
  if (!import.meta.dropIn && delay != null && typeof delay !== 'function')
    throw argumentError(name, 'delay', 'a number or a function', delay);
  return { count: rounds, delay };
}
