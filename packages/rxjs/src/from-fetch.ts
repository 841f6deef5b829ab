import { Observable } from '@millrace/core';
import { fromFetch as engineFetch } from '@millrace/io';
import { toObservable } from './substitutes/from';

type Init = RequestInit & { selector?: (response: Response) => unknown };

/** As in RxJS, only the signal in `init` aborts the request, without its reason, and a missing body is no stream. */
export function fromFetch(
  input: string | Request,
  { selector, signal, ...init }: Init = {},
): Observable<unknown> {
  const select = selector ? { selector: (response: Response) => toObservable(selector(response)) } : {};
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    subscriber.add(() => signal?.removeEventListener('abort', abort));
    engineFetch(input, { ...init, ...select, signal: controller.signal }).subscribe(subscriber);
  });
}
