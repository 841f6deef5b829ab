import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { isScheduler } from '../time/arguments';

/**
 * Fails at once. Given a function, it calls that for each subscriber to make the error.
 *
 * @example
 * ```ts
 * throwError(() => new Error('no luck')).subscribe({ error: (error) => console.log(error.message) }); // no luck
 * ```
 */
export function throwError(errorOrFactory: unknown): Observable<never>;
export function throwError(errorOrFactory: unknown, scheduler?: unknown): Observable<never> {
  if (isScheduler(scheduler))
    throw new TypeError('throwError: a scheduler argument is not supported. Use observeOn().');
  return new FailingSource(errorOrFactory);
}

class FailingSource extends Observable<never> {
  constructor(private readonly errorOrFactory: unknown) {
    super();
  }

  override attach(sink: Sink<never>): void {
    let error = this.errorOrFactory;
    try {
      if (typeof error === 'function') error = (error as () => unknown)();
    } catch (thrown) {
      error = thrown;
    }
    if (!sink.flow.closed) sink.error(error);
  }
}
