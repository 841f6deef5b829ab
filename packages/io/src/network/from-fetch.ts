import { Observable, type ObservableInput } from '@millrace/core';
import { argumentError, attachInput, checkFunction } from '@millrace/core/kit';
import { checkSignal } from '../arguments';

/**
 * Fetches for each subscriber, and emits what `selector` makes of the response. Unsubscribing aborts the
 * request until that has completed, and a pause slows the download.
 *
 * @example
 * ```ts
 * fromFetch('data:,one%0Atwo', { selector: (response) => response.body! }).pipe(lines()); // one two
 * ```
 */
export function fromFetch<T>(
  input: string | URL | Request,
  // `ReadableStream` is named so that `T` is inferred from it, and not from the overloads of its `getReader`.
  init: RequestInit & { selector: (response: Response) => ReadableStream<T> | ObservableInput<T> },
): Observable<T>;
/** Fetches for each subscriber, and emits the response. Unsubscribing aborts the request until then. */
export function fromFetch(input: string | URL | Request, init?: RequestInit): Observable<Response>;
export function fromFetch(
  input: string | URL | Request,
  { selector, ...init }: RequestInit & { selector?: (response: Response) => ObservableInput<unknown> } = {},
): Observable<unknown> {
  if (typeof input !== 'string' && Object(input) !== input) {
    throw argumentError('fromFetch', 'input', 'a URL or a Request', input);
  }
  if (selector != null) checkFunction('fromFetch', 'selector', selector);
  checkSignal('fromFetch', init.signal);

  return new Observable((subscriber) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    // From then on the body is the subscriber's, who may still be reading it after unsubscribing.
    let handedOver = false;
    const fail = (error: unknown): void => {
      handedOver = true;
      subscriber.error(error);
    };
    const deliver = (response: Response): void =>
      attachInput(selector ? selector(response) : [response], {
        flow: subscriber,
        next(value) {
          if (!selector) handedOver = true;
          subscriber.next(value);
        },
        error: fail,
        complete() {
          handedOver = true;
          subscriber.complete();
        },
      });

    const { signal } = init;
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    subscriber.add(() => {
      signal?.removeEventListener('abort', abort);
      if (!handedOver) abort();
    });
    fetch(input, { ...init, signal: controller.signal })
      .then(deliver)
      .catch(fail);
  });
}
