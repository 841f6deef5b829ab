import { fromArgument, type Observable, type ObservableInput, type ObservedValueOf } from '@millrace/core';

/** `from`, with an error that also helps someone who wrote `pipe(toReadableStream())`. */
export function sourceOf<O extends ObservableInput<unknown>>(
  caller: string,
  source: O,
): Observable<ObservedValueOf<O>> {
  const expected = `a stream, as in ${caller}(source)`;
  return fromArgument(caller, 'the source', source as ObservableInput<ObservedValueOf<O>>, expected);
}
