import { EMPTY, Observable, type ObservableInput, type Subscriber } from '@millrace/core';
import { argumentError, attachInput, checkFunction, fromArgument } from '@millrace/core/kit';
import { checkSignal } from '../arguments';

type Selector = (response: Response) => ObservableInput<unknown> | null | undefined;

/**
 * Fetches for each subscriber, and emits what `selector` makes of the response. Unsubscribing aborts the
 * request until that has completed, and a pause slows the download. A response with no body gives an empty stream.
 *
 * @example
 * ```ts
 * fromFetch('data:,one%0Atwo', { selector: (response) => response.body }).pipe(lines()); // one two
 * ```
 */
export function fromFetch<T>(
  input: string | URL | Request,
  // `ReadableStream` is named so that `T` is inferred from it, and not from the overloads of its `getReader`.
  init: RequestInit & {
    selector: (response: Response) => ReadableStream<T> | ObservableInput<T> | null | undefined;
  },
): Observable<T>;
/** Fetches for each subscriber, and emits the response. Unsubscribing aborts the request until then. */
export function fromFetch(input: string | URL | Request, init?: RequestInit): Observable<Response>;
export function fromFetch(
  input: string | URL | Request,
  { selector, ...init }: RequestInit & { selector?: Selector } = {},
): Observable<unknown> {
  if (typeof input !== 'string' && Object(input) !== input) {
    throw argumentError('fromFetch', 'input', 'a URL or a Request', input);
  }
  if (selector != null) checkFunction('fromFetch', 'selector', selector);
  checkSignal('fromFetch', init.signal);

  return new Observable((subscriber) => {
    // As in `fetch`, a signal in `init` replaces that of a `Request`, and so does `null`.
    const { signal = (input as Partial<Request>).signal } = init;
    const exchange = new Exchange(subscriber, selector, signal);
    // A `Request` that is collected stops following its signal, so the subscription holds on to it.
    subscriber.add(() => input);
    exchange.await(fetch(input, { ...init, signal: exchange.controller.signal }));
  });
}

/** One subscriber's request. A `fetch` that ignores its abort keeps this alive, so it lets go of the subscriber. */
class Exchange {
  readonly controller = new AbortController();
  /** From then on the body is the subscriber's, who may still be reading it after unsubscribing. */
  private handedOver = false;
  private subscriber: Subscriber<unknown> | undefined;

  constructor(
    subscriber: Subscriber<unknown>,
    private selector: Selector | undefined,
    signal: AbortSignal | null | undefined,
  ) {
    this.subscriber = subscriber;
    const abort = (): void => this.controller.abort(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    subscriber.add(() => {
      this.subscriber = this.selector = undefined;
      signal?.removeEventListener('abort', abort);
      if (this.handedOver) return;
      this.controller.abort();
      // Until it is read, the reason's stack holds the objects on it, and the subscriber is one of them.
      void (this.controller.signal.reason as Partial<Error> | null)?.stack;
    });
  }

  await(response: Promise<Response>): void {
    response.then((arrived) => this.deliver(arrived)).catch((error) => this.fail(error));
  }

  private deliver(response: Response): void {
    const { subscriber, selector } = this;
    if (!subscriber) return;
    attachInput(
      selector ? select(selector, response) : [response],
      {
        flow: subscriber,
        next: (value) => {
          if (!selector) this.handedOver = true;
          subscriber.next(value);
        },
        error: (error) => this.fail(error),
        complete: () => {
          this.handedOver = true;
          subscriber.complete();
        },
      },
      'fromFetch',
    );
  }

  private fail(error: unknown): void {
    const { signal } = this.controller;
    this.handedOver = true;
    // Some hosts fail a body with an `AbortError` of their own, whatever the reason was.
    const isAbort = signal.aborted && (error as Partial<Error> | null)?.name === 'AbortError';
    this.subscriber?.error(isAbort ? signal.reason : error);
  }
}

function select(selector: Selector, response: Response): ObservableInput<unknown> {
  const selected = selector(response);
  // A 204, a 304 or the answer to a HEAD request has `null` for its body.
  if (selected == null && response.body === null) return EMPTY;
  return fromArgument('fromFetch', 'what selector returns', selected!);
}
