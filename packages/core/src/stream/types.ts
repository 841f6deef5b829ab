import type { Observable, Subscribable } from './observable';
import type { UnaryFunction } from './pipe';
import type { Observer } from './sink';

/** What `pipe` takes: a function from one stream to another. */
export type OperatorFunction<T, R> = UnaryFunction<Observable<T>, Observable<R>>;

/** An operator that keeps the type of its values. */
export type MonoTypeOperatorFunction<T> = OperatorFunction<T, T>;

/** A stream of another library that follows the `Symbol.observable` convention. */
export interface InteropObservable<T> {
  [Symbol.observable]: () => Subscribable<T>;
}

/** A web `ReadableStream`, as far as `from` needs one. */
export interface ReadableStreamLike<T> {
  getReader(): {
    // Inferring from the optional `value` keeps the `undefined` of the last read out of `T`.
    read(): PromiseLike<{ done: false; value: NoInfer<T> } | { done: true; value?: T }>;
    releaseLock(): void;
    cancel?(): PromiseLike<void>;
  };
  // Inference pairs overloads from the end, and a web stream's last one also offers the reader of bytes.
  getReader(): unknown;
}

/** The platform's own `Observable`, or RxJS's: neither declares `Symbol.observable` in its type. */
export interface ForeignObservable<T> {
  subscribe(observer: Partial<Observer<T>>): unknown;
  forEach(visit: (value: T) => void): Promise<unknown>;
}

/** Whatever can stand for a stream. */
export type ObservableInput<T> =
  | Observable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStreamLike<T>
  | ForeignObservable<T>;

/** The type of the values of an input. */
export type ObservedValueOf<O> =
  O extends Observable<infer T>
    ? T
    : O extends PromiseLike<infer T>
      ? T
      : O extends { subscribe: unknown; forEach(visit: (value: infer T) => void, ...rest: never[]): unknown }
        ? T
        : O extends { getReader(): infer Reader }
          ? // A web stream's last overload also offers the reader of bytes, which needs an argument to read.
            Reader extends { read(): PromiseLike<infer Result> }
            ? Result extends { done: false; value: infer T }
              ? T
              : never
            : O extends ReadableStreamLike<infer T>
              ? T
              : never
          : O extends ObservableInput<infer T>
            ? T
            : never;

/** The union of the value types of a list of inputs. */
export type ObservedValueUnionFromArray<X> = X extends readonly (infer O)[] ? ObservedValueOf<O> : never;

/** The tuple of the value types of a tuple of inputs. */
export type ObservedValueTupleFromArray<X> = { [K in keyof X]: ObservedValueOf<X[K]> };

/** A tuple or record of inputs, from the types of their values. */
export type ObservableInputTuple<T> = { [K in keyof T]: ObservableInput<T[K]> };

/** The union of an array's elements. */
export type ValueFromArray<A extends readonly unknown[]> = A[number];

/** The values that count as false. */
export type Falsy = null | undefined | false | '' | 0 | 0n;

/** `T` without its falsy members. */
export type TruthyTypesOf<T> = T extends Falsy ? never : T;

/** An observer that has at least `next`. */
export type NextObserver<T> = Partial<Observer<T>> & Pick<Observer<T>, 'next'> & { closed?: boolean };

/** An observer that has at least `error`. */
export type ErrorObserver<T> = Partial<Observer<T>> & Pick<Observer<T>, 'error'> & { closed?: boolean };

/** An observer that has at least `complete`. */
export type CompletionObserver<T> = Partial<Observer<T>> &
  Pick<Observer<T>, 'complete'> & { closed?: boolean };

/** An observer with at least one of its callbacks. */
export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>;

/** Both an observer and a stream, as a subject is. */
export interface SubjectLike<T> extends Observer<T>, Subscribable<T> {}

/** A value, or a function that makes one. */
export type FactoryOrValue<T> = T | (() => T);

/** The tuple `Rest` with `First` in front. */
export type Cons<First, Rest extends readonly unknown[]> = [First, ...Rest];

/** The first element of a tuple. */
export type Head<Tuple extends readonly unknown[]> = Tuple[0];

/** A tuple without its first element. */
export type Tail<Tuple extends readonly unknown[]> = Tuple extends readonly [unknown?, ...infer Rest]
  ? Rest
  : never;
