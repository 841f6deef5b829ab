import type { Observable, ObservableInput, ObservedValueOf } from '@millrace/core';
import { fromArgument } from '@millrace/core/kit';

/** `from`, with an error that also helps someone who wrote `pipe(toReadableStream())`. */
export function sourceOf<O extends ObservableInput<unknown>>(
  caller: string,
  source: O,
): Observable<ObservedValueOf<O>> {
  const expected = `a stream, as in ${caller}(source)`;
  return fromArgument(caller, 'the source', source as ObservableInput<ObservedValueOf<O>>, expected);
}
