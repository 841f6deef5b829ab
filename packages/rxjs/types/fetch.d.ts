import type { ObservableInput } from './parts/common';
import type { Observable } from './parts/streams';

/** Fetches for each subscriber, and emits what `selector` reads from the response. Unsubscribing aborts it. */
export function fromFetch<T>(
  input: string | Request,
  init: RequestInit & { selector: (response: Response) => ObservableInput<T> },
): Observable<T>;
/** Fetches for each subscriber, and emits the response. Unsubscribing aborts the request until then. */
export function fromFetch(input: string | Request, init?: RequestInit): Observable<Response>;
