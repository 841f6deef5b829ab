import { hasMethod, isPromiseLike } from '../../../core/src/runtime/functions';
import { ArraySource } from '../../../core/src/sources/array';
import { IterableSource } from '../../../core/src/sources/iterable';
import { PromiseSource } from '../../../core/src/sources/promise';
import { scheduleIteration, scheduleStream } from '../../../core/src/sources/scheduled';
import { stepwise } from '../../../core/src/sources/stepwise';
import {
  attachable,
  isBare,
  isOwnObservable,
  Observable,
  observable,
  type Subscribable,
} from '../../../core/src/stream/observable';
import { producer } from '../../../core/src/stream/producer';
import type { ReadableStreamLike } from '../../../core/src/stream/types';
import type { SchedulerLike } from '../../../core/src/time/types';
import { chunksOf, fromAsyncIterable, scheduleAsyncIterable } from '../sources/async-iterable';

export function from<T>(input: unknown, scheduler?: SchedulerLike): Observable<T> {
  if (scheduler) return scheduled(input, scheduler);
  if (input instanceof Observable) return input as Observable<T>;
  const source = toObservable<T>(input);
  // A stream of `millrace` becomes one of ours, through which its pauses still pass.
  return source instanceof Observable ? source : producer((sink) => (source as Observable<T>).attach(sink));
}

export function scheduled<T>(input: unknown, scheduler: SchedulerLike): Observable<T> {
  const source = toObservable<T>(input);
  if (!hasMethod(input, observable) && !isPromiseLike(input)) {
    if (source instanceof ArraySource) return stepwise<T>(new ArraySource(source.values, false), scheduler);
    if (source instanceof IterableSource)
      return scheduleIteration<T>(new IterableSource(source.iterable, false), scheduler);
    return scheduleAsyncIterable(asyncValuesOf<T>(input), scheduler);
  }
  return scheduleStream('scheduled', source, scheduler);
}

export function fromScheduled<T>(_caller: string, input: unknown, scheduler: SchedulerLike): Observable<T> {
  return scheduled(input, scheduler);
}

/** An argument that is no stream fails when the operator subscribes to it. */
export function fromArgument<T>(_caller: string, _name: string, input: unknown): Observable<T> {
  try {
    return toObservable(input);
  } catch (error) {
    return new Observable(() => {
      throw error;
    });
  }
}

/** The kinds of input are tried in RxJS's order, which decides for those that are of several. */
export function toObservable<T>(input: unknown): Observable<T> {
  if (isBare(input)) return input as Observable<T>;
  if (isOwnObservable(input)) return attachable(input as Observable<T>);
  if (hasMethod(input, observable)) return fromInterop(input as Interop<T>);
  if (input && typeof (input as ArrayLike<T>).length === 'number' && typeof input !== 'function')
    return new ArraySource(input as ArrayLike<T>);
  if (isPromiseLike(input)) return fromPromise(input as PromiseLike<T>);
  if (hasMethod(input, Symbol.asyncIterator)) return fromAsyncIterable(input as AsyncIterable<T>);
  // The empty string, which is falsy, comes this far.
  if (hasMethod(input, Symbol.iterator)) return new IterableSource(input as Iterable<T>);
  if (hasMethod(input, 'getReader')) return fromAsyncIterable(asyncValuesOf<T>(input));
  // Programs and their tests match this text.
  const what = input !== null && typeof input === 'object' ? 'an invalid object' : `'${String(input)}'`;
  throw new TypeError(
    `You provided ${what} where a stream was expected. You can provide an Observable, Promise, ReadableStream, Array, AsyncIterable, or Iterable.`,
  );
}

type Interop<T> = Record<string | symbol, () => Subscribable<T>>;

function fromInterop<T>(input: Interop<T>): Observable<T> {
  return new Observable((subscriber) => input[observable]().subscribe(subscriber));
}

/** Any other thenable is asked directly, so one that answers at once emits at once. */
function fromPromise<T>(promise: PromiseLike<T>): Observable<T> {
  if (promise.constructor === Promise) return new PromiseSource(promise);
  return new Observable((subscriber) => {
    promise.then(
      (value) => {
        if (subscriber.closed) return;
        subscriber.next(value);
        subscriber.complete();
      },
      (error) => subscriber.error(error),
    );
  });
}

function asyncValuesOf<T>(input: unknown): AsyncIterable<T> {
  return hasMethod(input, Symbol.asyncIterator)
    ? (input as AsyncIterable<T>)
    : chunksOf(input as ReadableStreamLike<T>);
}
