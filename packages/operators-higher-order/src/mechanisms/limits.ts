import { isReflex, type QueueOptions, type ReadonlyReflex } from '@millrace/core';
import { argumentError, readHighWaterMark, readNumber } from '@millrace/core/kit';

/** The options of an operator whose inner streams take turns. */
export interface ConcatOptions extends QueueOptions {
  /**
   * Whether what is queued or running finishes before an error of the source goes on. The default is `false`,
   * which discards it. An inner's error is never delayed.
   */
  delayError?: boolean | undefined;
}

/** The options of an operator that runs inner streams side by side. */
export interface ConcurrencyOptions extends ConcatOptions {
  /**
   * How many inners may run at a time. The default is no limit. A value is followed: raising it starts inners
   * that wait, and lowering it cancels none.
   */
  concurrency?: number | ReadonlyReflex<number> | undefined;
}

/** Options that have been checked. */
export interface Limits {
  readonly concurrency: number | ReadonlyReflex<unknown>;
  readonly highWaterMark: number | undefined;
  readonly delayError: boolean;
}

/** Reads an argument that is a concurrency or {@link ConcurrencyOptions}. */
export function readConcurrency(
  name: string,
  options: number | ReadonlyReflex<number> | ConcurrencyOptions | null = {},
): Limits {
  const isOptions = options && typeof options === 'object' && !isReflex(options);
  const {
    concurrency = Infinity,
    highWaterMark,
    delayError = false,
  } = (isOptions ? options : { concurrency: options }) as ConcurrencyOptions;
  if (typeof delayError !== 'boolean') throw argumentError(name, 'delayError', 'a boolean', delayError);
  return {
    concurrency: isReflex(concurrency) ? concurrency : readSlots(name, concurrency),
    highWaterMark: readHighWaterMark(name, highWaterMark),
    delayError,
  };
}

/** Reads the options of an operator whose inners take turns. */
export function readTurns(name: string, options: ConcatOptions = {}): Limits {
  if (typeof options !== 'object') throw argumentError(name, 'options', 'an object', options);
  return readConcurrency(name, { ...options, concurrency: 1 });
}

/** Reads a concurrency that is a number. */
export function readSlots(name: string, concurrency: unknown): number {
  return readNumber(name, 'concurrency', concurrency, 1);
}
