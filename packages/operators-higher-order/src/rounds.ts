import { argumentError, checkNumber } from '@millrace/core/kit';

/** Reads and checks the argument of `retry` or `repeat`: a count, or a config with a count and a delay. */
export function readRounds<C extends { count?: number | undefined; delay?: unknown }>(
  name: string,
  argument: number | C | null | undefined,
): Partial<C> & { count: number } {
  const config = (typeof argument === 'object' ? { ...argument } : { count: argument }) as Partial<C>;
  const { count = Infinity, delay } = config;
  checkNumber(name, 'count', count);
  if (typeof delay === 'number') checkNumber(name, 'delay', delay);
  else if (delay != null && typeof delay !== 'function')
    throw argumentError(name, 'delay', 'a number or a function', delay);
  return { ...config, count };
}
