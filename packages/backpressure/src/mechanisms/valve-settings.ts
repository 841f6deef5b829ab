import { asyncScheduler, noop, type SchedulerLike } from '@millrace/core';
import { checkChoice, checkFunction, checkScheduler, readCount, readNumber } from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { type BackpressureOptions, BackpressureStrategy } from '../backpressure-strategy';

export const NAME = 'withBackpressure';

/** The options of `withBackpressure`, checked and with their defaults. */
export interface ValveSettings<T> {
  readonly strategy: BackpressureStrategy;
  readonly bufferSize: number;
  readonly shouldApplyBackpressure: (() => boolean) | undefined;
  readonly recheckInterval: number;
  readonly onDrop: (value: T) => void;
  readonly scheduler: SchedulerLike;
}

export function valveSettings<T>(options: BackpressureOptions<T>): ValveSettings<T> {
  checkOptions(NAME, options);
  const {
    strategy,
    bufferSize = 1000,
    shouldApplyBackpressure,
    recheckInterval = 50,
    onDrop = noop,
    scheduler = asyncScheduler,
  } = options;
  checkChoice(NAME, 'strategy', strategy, Object.values(BackpressureStrategy));
  if (shouldApplyBackpressure !== undefined) {
    checkFunction(NAME, 'shouldApplyBackpressure', shouldApplyBackpressure);
  }
  checkFunction(NAME, 'onDrop', onDrop);
  checkScheduler(NAME, scheduler);
  return {
    strategy,
    bufferSize: readCount(NAME, 'bufferSize', bufferSize, 1),
    shouldApplyBackpressure,
    recheckInterval: readNumber(NAME, 'recheckInterval', recheckInterval, 1),
    onDrop,
    scheduler,
  };
}
