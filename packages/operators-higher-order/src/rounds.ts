import { argumentError, isNumeric, readNumber } from '@millrace/core/kit';

/** Reads and checks the argument of `retry` or `repeat`: a count, or a config with a count and a delay. */
export function readRounds<C extends { count?: number | undefined; delay?: unknown }>(
  name: string,
  argument: number | C | null | undefined,
): Partial<C> & { count: number } {
  const config = (typeof argument === 'object' ? { ...argument } : { count: argument }) as Partial<C>;
  const { count = Infinity, delay } = config;
  const rounds = { ...config, count: readNumber(name, 'count', count) };
  if (isNumeric(delay)) return { ...rounds, delay: readNumber(name, 'delay', delay) };
  if (!import.meta.dropIn && delay != null && typeof delay !== 'function')
    throw argumentError(name, 'delay', 'a number or a function', delay);
  return rounds;
}
