// Many of RxJS's functions take a list that may end in a scheduler, a selector or a number. These remove that.
import { isScheduler, type SchedulerLike } from '@millrace/core';

export type Selector = (...values: unknown[]) => unknown;

export function takeScheduler(args: unknown[]): SchedulerLike | undefined {
  return isScheduler(args.at(-1)) ? (args.pop() as SchedulerLike) : undefined;
}

export function takeSelector(args: unknown[]): Selector | undefined {
  return typeof args.at(-1) === 'function' ? (args.pop() as Selector) : undefined;
}

export function takeConcurrency(args: unknown[]): number {
  return typeof args.at(-1) === 'number' ? (args.pop() as number) : Infinity;
}

/** Calls `selector` with the elements of an array, or with any other value as it is. */
export function spreading(selector: Selector): (value: unknown) => unknown {
  return (value) => (Array.isArray(value) ? selector(...(value as unknown[])) : selector(value));
}
