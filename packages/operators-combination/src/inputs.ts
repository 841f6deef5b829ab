import type { Observable, ObservableInput, QueueOptions } from '@millrace/core';
import { argumentError, checkCount, checkFunction, fromArgument, isScheduler } from '@millrace/core/kit';
import type { Shape } from './group';

/** Turns a list of sources into streams, or throws a `TypeError` that names the wrong one. */
export function readInputs(caller: string, inputs: readonly unknown[]): Observable<unknown>[] {
  return Array.from(inputs, (input, index) =>
    fromArgument(caller, `source ${index}`, input as ObservableInput<unknown>),
  );
}

/** The sources of a function that takes them one by one or as a single array. */
export function spreadOrArray(args: readonly unknown[]): readonly unknown[] {
  return args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
}

/** Whether `value` is an object literal, as opposed to an array or an instance of a class. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Throws for the trailing scheduler that RxJS has deprecated, which would otherwise be emitted as a value. */
export function checkNoScheduler(caller: string, values: readonly unknown[]): void {
  if (isScheduler(values.at(-1)))
    throw new TypeError(`${caller}: a scheduler argument is not supported. Use observeOn().`);
}

/** Reads an optional function that makes the result from one value of each source. */
export function readSelector(caller: string, selector: unknown): Shape | undefined {
  if (selector === undefined) return undefined;
  checkFunction(caller, 'the selector', selector);
  return (values) => (selector as (...values: unknown[]) => unknown)(...values);
}

/** Sources that were given as an array with an optional selector, or as a record. */
export interface SourceGroup {
  readonly sources: readonly Observable<unknown>[];
  readonly shape?: Shape | undefined;
  readonly keys?: readonly string[];
}

export function readGroup(caller: string, group: unknown, selector: unknown): SourceGroup {
  if (Array.isArray(group))
    return { sources: readInputs(caller, group), shape: readSelector(caller, selector) };
  if (!isRecord(group)) throw argumentError(caller, 'sources', 'an array or a plain object', group);
  const keys = Object.keys(group);
  return {
    sources: keys.map((key) =>
      fromArgument(caller, `source "${key}"`, group[key] as ObservableInput<unknown>),
    ),
    shape: (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
    keys,
  };
}

/** Reads and checks the option of an operator that queues. */
export function readHighWaterMark(caller: string, options: QueueOptions | undefined): number | undefined {
  const highWaterMark = options?.highWaterMark;
  if (highWaterMark !== undefined) checkCount(caller, 'highWaterMark', highWaterMark, 0);
  return highWaterMark;
}
