import { argumentError, from, isScheduler, type Observable, type ObservableInput } from '@millrace/core';

/** Makes a stream of a notifier argument, or throws a `TypeError` that names it. */
export function toNotifier<T>(
  caller: string,
  name: string,
  input: ObservableInput<T>,
  expected = 'a stream input',
): Observable<T> {
  try {
    return from(input as Observable<T>);
  } catch {
    throw argumentError(caller, name, expected, input);
  }
}

/** Throws a `TypeError` unless `options` is an options object. A scheduler there would be silently ignored. */
export function checkOptions(caller: string, options: unknown): void {
  if (isScheduler(options)) throw new TypeError(`${caller}: the scheduler goes after the options`);
  if (typeof options !== 'object' || !options) throw argumentError(caller, 'options', 'an object', options);
}
