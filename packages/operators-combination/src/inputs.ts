import { argumentError, from, type Observable, type ObservableInput } from '@millrace/core';

/** Turns an argument into a stream, or throws a `TypeError` that names it. */
export function readInput<T>(caller: string, name: string, input: ObservableInput<T>): Observable<T> {
  try {
    return from(input) as Observable<T>;
  } catch {
    throw argumentError(caller, name, 'an observable, promise, iterable or readable stream', input);
  }
}

/** The same, for a list of sources. */
export function readInputs(caller: string, inputs: readonly unknown[]): Observable<unknown>[] {
  return Array.from(inputs, (input, index) =>
    readInput(caller, `source ${index}`, input as ObservableInput<unknown>),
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
