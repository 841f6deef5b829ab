import { checkFunction } from '../runtime/arguments';
import type { Thrown } from '../runtime/notification';
import { Observable } from '../stream/observable';
import { AsyncSubject } from '../subjects/async-subject';
import { checkScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { scheduleStream } from './scheduled';

/** What a callback's arguments are emitted as: nothing, the only one, or the array of several. */
export type CallbackResult<R extends readonly unknown[]> = R extends []
  ? void
  : R extends [unknown]
    ? R[0]
    : R;

/**
 * Turns a function whose last argument is a callback into one that returns a stream. The first subscriber
 * makes the call, and every subscriber gets its result.
 *
 * @example
 * ```ts
 * const double = bindCallback((n: number, done: (result: number) => void) => done(n * 2));
 * double(21); // 42
 * ```
 */
export function bindCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  call: (...values: [...A, (...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...values: A) => Observable<CallbackResult<R>>;
export function bindCallback(call: Callable, scheduler?: SchedulerLike): Bound {
  return bind('bindCallback', call, scheduler, false);
}

/**
 * The same as {@link bindCallback}, for a callback whose first argument is an error or nothing.
 *
 * @example
 * ```ts
 * const parse = bindNodeCallback((text: string, done: (error: Error | null, n: number) => void) =>
 *   done(null, Number(text)),
 * );
 * parse('42'); // 42
 * ```
 */
export function bindNodeCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  call: (...values: [...A, (error: Thrown, ...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...values: A) => Observable<CallbackResult<R>>;
export function bindNodeCallback(call: Callable, scheduler?: SchedulerLike): Bound {
  return bind('bindNodeCallback', call, scheduler, true);
}

type Callable = (...values: never) => void;
type Bound = (...values: unknown[]) => Observable<unknown>;

function bind(
  name: string,
  call: Callable,
  scheduler: SchedulerLike | undefined,
  errorFirst: boolean,
): Bound {
  checkFunction(name, 'the function', call);
  if (scheduler != null) checkScheduler(name, scheduler);
  return function (this: unknown, ...values) {
    const source = callOnce((callback) => void Reflect.apply(call, this, [...values, callback]), errorFirst);
    return scheduler ? scheduleStream(name, source, scheduler) : source;
  };
}

function callOnce(
  call: (callback: (...results: unknown[]) => void) => void,
  errorFirst: boolean,
): Observable<unknown> {
  const result = new AsyncSubject<unknown>();
  let called = false;
  return new Observable((subscriber) => {
    result.attach(subscriber);
    if (called) return;
    called = true;
    // A synchronous answer is held until the function has returned, since that may still throw.
    const progress = { answered: false, returned: false };
    call((...results) => {
      const error = errorFirst ? results.shift() : undefined;
      if (error != null) return result.error(error);
      result.next(results.length > 1 ? results : results[0]);
      progress.answered = true;
      if (progress.returned) result.complete();
    });
    progress.returned = true;
    if (progress.answered) result.complete();
  });
}
