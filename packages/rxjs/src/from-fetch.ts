import { fromFetch as engineFetch } from '@millrace/io';
import { Observable } from '@millrace/core';

/** As in RxJS, only the signal in `init` aborts the request, and its reason is not passed on. */
export function fromFetch(input: string | Request, init: RequestInit = {}): Observable<unknown> {
  return new Observable((subscriber) => {
    const { signal } = init;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    subscriber.add(() => signal?.removeEventListener('abort', abort));
    engineFetch(input, { ...init, signal: controller.signal }).subscribe(subscriber);
  });
}
