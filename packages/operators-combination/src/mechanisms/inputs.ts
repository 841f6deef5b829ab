import type { Observable, ObservableInput } from '@millrace/core';
import { checkFunction, fromArgument, isScheduler } from '@millrace/core/kit';
import type { Shape } from './group';

/** Turns a list of sources into streams, or throws a `TypeError` that names the wrong one. */
export function readInputs(
  caller: string,
  inputs: readonly unknown[],
  keys?: readonly string[],
): Observable<unknown>[] {
  // A loop, since `map` skips holes and `Array.from` is slow.
  const sources = new Array<Observable<unknown>>(inputs.length);
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index] as ObservableInput<unknown>;
    try {
      sources[index] = fromArgument(caller, '', input);
    } catch {
      // Spelling out the name takes longer than all the rest, so only the error gets it.
      sources[index] = fromArgument(caller, keys ? `source "${keys[index]}"` : `source ${index}`, input);
    }
  }
  return sources;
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

/** The sources of a join, and how to make a result from one value of each. */
export interface SourceGroup {
  readonly sources: readonly Observable<unknown>[];
  readonly shape?: Shape | undefined;
  readonly keys?: readonly string[] | undefined;
}

interface GivenGroup extends SourceGroup {
  /** The sources before they were made streams. */
  readonly inputs: readonly unknown[];
}

/** Reads sources that were given as an array, as a record or one by one, and then perhaps a selector. */
export function readGroup(caller: string, args: readonly unknown[]): GivenGroup {
  const { 0: first, 1: second } = args;
  // An array or an object literal is a source itself if another source follows.
  const isAlone = import.meta.dropIn
    ? args.length === (typeof second === 'function' ? 2 : 1)
    : second === null || typeof second !== 'object';
  if (isAlone && Array.isArray(first))
    return { inputs: first, sources: readInputs(caller, first), shape: readSelector(caller, second) };
  const shape = typeof args.at(-1) === 'function' ? readSelector(caller, args.at(-1)) : undefined;
  if (isAlone && isRecord(first)) return readRecord(caller, first, shape);
  const inputs = shape ? args.slice(0, -1) : args;
  return { inputs, sources: readInputs(caller, inputs), shape };
}

function readRecord(caller: string, record: Record<string, unknown>, select: Shape | undefined): GivenGroup {
  const keys = Object.keys(record);
  const inputs = Object.values(record);
  const shape: Shape = (values) => recordOf(keys, values);
  return {
    inputs,
    sources: readInputs(caller, inputs, keys),
    shape: select ? (values) => select([shape(values)]) : shape,
    keys: select ? undefined : keys,
  };
}

/** A record with the value at each key's index. */
export function recordOf(keys: readonly string[], values: readonly unknown[]): Record<string, unknown> {
  let record: Record<string, unknown> = {};
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    // Assigning to that one would set the prototype.
    if (key === '__proto__') record = { ...record, [key]: values[index] };
    else record[key] = values[index];
  }
  return record;
}
