import { argumentError } from '../runtime/arguments';
import { hasMethod, isPromiseLike } from '../runtime/functions';
import { attachable, isBare, isOwnObservable, type Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { ObservableInput, ObservedValueOf, ReadableStreamLike } from '../stream/types';
import { checkScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { ArraySource } from './array';
import { fromAsyncIterable, fromReadableStream } from './async-iterable';
import { fromForeign, hasInteropKey } from './interop';
import { IterableSource } from './iterable';
import { isPlainPromise, PromiseSource } from './promise';
import { scheduleIteration, scheduleStream } from './scheduled';
import { stepwise } from './stepwise';

/**
 * Makes a stream of an array, an iterable, a promise, an async iterable, a Node or web stream, or another
 * library's observable. All but the last wait while their consumer is paused, and unsubscribing closes an
 * iterator or stream. With a scheduler, each event takes a turn on it.
 *
 * @example
 * ```ts
 * from(new Set(['a', 'b'])); // a b
 * ```
 */
export function from<O extends ObservableInput<unknown>>(
  input: O,
  scheduler?: SchedulerLike,
): Observable<ObservedValueOf<O>> {
  if (scheduler != null) return fromScheduled('from', input, scheduler) as Observable<ObservedValueOf<O>>;
  return asStream(isOwnObservable(input) ? input : toObservable(input)) as Observable<ObservedValueOf<O>>;
}

/** A stream as it is, and a value as a stream. One of the drop-in's is wrapped, since it cannot serve a loop. */
function asStream<T>(source: Observable<T>): Observable<T> {
  if (isBare(source)) return source;
  if (hasMethod(source, Symbol.asyncIterator)) return source.pipe();
  return producer((sink) => attachable(source).attach(sink));
}

/** {@link from} with a scheduler, whose errors name `caller`. */
export function fromScheduled<T>(
  caller: string,
  input: ObservableInput<T>,
  scheduler: SchedulerLike,
): Observable<T> {
  const source = toObservable(input, caller);
  checkScheduler(caller, scheduler);
  if (source !== input) {
    // As in RxJS, a collection that is read over many turns is read as it is at each.
    if (source instanceof ArraySource) return stepwise<T>(new ArraySource(source.values, false), scheduler);
    if (source instanceof IterableSource)
      return scheduleIteration<T>(new IterableSource(source.iterable, false), scheduler);
  }
  return scheduleStream(caller, source, scheduler);
}

/**
 * {@link from} for an argument of an operator, such as a notifier. If it is no stream, the `TypeError` names
 * the operator and the argument, and says what was `expected`.
 */
export function fromArgument<T>(
  caller: string,
  name: string,
  input: ObservableInput<T>,
  expected = 'an observable, promise, iterable or readable stream',
): Observable<T> {
  if (isBare(input)) return input as Observable<T>;
  try {
    // Not `from` itself, which would bring its scheduling into every bundle that has a notifier.
    return asStream(toObservable(input));
  } catch {
    throw argumentError(caller, name, expected, input);
  }
}

/** A stream of `input` that is ready for `attach`. If it is no stream, the `TypeError` names `caller`. */
export function toObservable<T>(input: ObservableInput<T>, caller = 'from'): Observable<T> {
  if (isBare(input)) return input as Observable<T>;
  if (isOwnObservable(input)) return attachable(input);
  // The commonest inner inputs skip the search through the other kinds.
  if (isPlainPromise(input)) return new PromiseSource(input as Promise<T>);
  if (Array.isArray(input) && !hasInteropKey(input)) return new ArraySource(input as T[]);
  const source = (input as unknown) == null ? undefined : (fromForeign<T>(input) ?? fromCollection(input));
  if (source) return source;
  const expected = 'an observable, promise, array, iterable, async iterable or readable stream';
  throw argumentError(caller, 'a stream input', expected, input);
}

function fromCollection<T>(input: ObservableInput<T>): Observable<T> | undefined {
  if (typeof (input as ArrayLike<T>).length === 'number' && typeof input !== 'function') {
    return new ArraySource(input as ArrayLike<T>);
  }
  if (isPromiseLike(input)) return new PromiseSource(input);
  // Before async iteration: a reader can be cancelled in the middle of a read, and an iterator cannot.
  if (hasMethod(input, 'getReader')) return fromReadableStream(input as ReadableStreamLike<T>);
  if (hasMethod(input, Symbol.asyncIterator)) return fromAsyncIterable(input as AsyncIterable<T>);
  if (hasMethod(input, Symbol.iterator)) return new IterableSource(input as Iterable<T>);
  return undefined;
}
