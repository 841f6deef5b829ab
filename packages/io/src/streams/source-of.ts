import {
  argumentError,
  from,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
} from '@millrace/core';

/** `from`, with an error that also helps someone who wrote `pipe(toReadableStream())`. */
export function sourceOf<O extends ObservableInput<unknown>>(
  caller: string,
  source: O,
): Observable<ObservedValueOf<O>> {
  try {
    return from(source);
  } catch {
    throw argumentError(caller, 'the source', `a stream, as in ${caller}(source)`, source);
  }
}
