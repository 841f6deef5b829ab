import type {
  Falsy,
  MonoTypeOperatorFunction,
  ObservableInput,
  OperatorFunction,
  SchedulerLike,
  TruthyTypesOf,
} from './common';
import type { Observable } from './streams';

type Test<T> = (value: T, index: number, source: Observable<T>) => boolean;
type Guard<T, S extends T> = (value: T, index: number, source: Observable<T>) => value is S;

/** Emits a value when the stream that `duration` returns for it emits, unless a newer value has come. */
export function debounce<T>(duration: (value: T) => ObservableInput<any>): MonoTypeOperatorFunction<T>;

/** Emits a value once `ms` have passed with no other. */
export function debounceTime<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;

/** Emits `fallback` if the source completes without a value. */
export function defaultIfEmpty<T, D>(fallback: D): OperatorFunction<T, T | D>;

/** Drops values whose key has been seen. Whenever `flushes` emits, all keys are forgotten. */
export function distinct<T, K>(
  key?: (value: T) => K,
  flushes?: ObservableInput<any>,
): MonoTypeOperatorFunction<T>;

/** Drops a value that equals the one emitted last. */
export function distinctUntilChanged<T>(
  equals?: (previous: T, current: T) => boolean,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged<T, K>(
  equals: (previous: K, current: K) => boolean,
  key: (value: T) => K,
): MonoTypeOperatorFunction<T>;

/** Drops a value whose property `key` equals that of the one emitted last. */
export function distinctUntilKeyChanged<T>(key: keyof T): MonoTypeOperatorFunction<T>;
export function distinctUntilKeyChanged<T, K extends keyof T>(
  key: K,
  equals: (previous: T[K], current: T[K]) => boolean,
): MonoTypeOperatorFunction<T>;

/** Emits the value at `index`. If there is none, it emits `fallback`, or fails without one. */
export function elementAt<T, D = T>(index: number, fallback?: D): OperatorFunction<T, T | D>;

export function every<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function every<T>(
  predicate: BooleanConstructor,
  thisArg: any,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function every<T, This>(
  predicate: (this: This, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: This,
): OperatorFunction<T, boolean>;
/** Emits whether all values pass `predicate`. */
export function every<T>(predicate: Test<T>): OperatorFunction<T, boolean>;

/** @deprecated Use an arrow function in place of `thisArg`. */
export function filter<T, S extends T, This>(
  predicate: (this: This, value: T, index: number) => value is S,
  thisArg: This,
): OperatorFunction<T, S>;
/** Emits the values that pass `predicate`. */
export function filter<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
): OperatorFunction<T, S>;
export function filter<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function filter<T, This>(
  predicate: (this: This, value: T, index: number) => boolean,
  thisArg: This,
): MonoTypeOperatorFunction<T>;
/** Emits the values that pass `predicate`. */
export function filter<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;

/** Emits the first value that passes `predicate`, or `undefined` if none does. */
export function find<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function find<T, S extends T, This>(
  predicate: (this: This, value: T, index: number, source: Observable<T>) => value is S,
  thisArg: This,
): OperatorFunction<T, S | undefined>;
export function find<T, S extends T>(predicate: Guard<T, S>): OperatorFunction<T, S | undefined>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function find<T, This>(
  predicate: (this: This, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: This,
): OperatorFunction<T, T | undefined>;
export function find<T>(predicate: Test<T>): OperatorFunction<T, T | undefined>;

/** Emits the index of the first value that passes `predicate`, or -1 if none does. */
export function findIndex<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, T extends Falsy ? -1 : number>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function findIndex<T>(
  predicate: BooleanConstructor,
  thisArg: any,
): OperatorFunction<T, T extends Falsy ? -1 : number>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function findIndex<T, This>(
  predicate: (this: This, value: T, index: number, source: Observable<T>) => boolean,
  thisArg: This,
): OperatorFunction<T, number>;
export function findIndex<T>(predicate: Test<T>): OperatorFunction<T, number>;

/** Emits the first value that matches. If there is none, it emits `fallback`, or fails without one. */
export function first<T, D = T>(predicate?: null, fallback?: D): OperatorFunction<T, T | D>;
export function first<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function first<T, D>(
  predicate: BooleanConstructor,
  fallback: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function first<T, S extends T>(predicate: Guard<T, S>, fallback?: S): OperatorFunction<T, S>;
export function first<T, S extends T, D>(predicate: Guard<T, S>, fallback: D): OperatorFunction<T, S | D>;
export function first<T, D = T>(predicate: Test<T>, fallback?: D): OperatorFunction<T, T | D>;

/** Drops every value, and passes on the end. */
export function ignoreElements(): OperatorFunction<unknown, never>;

/** Emits whether the source completes without a value. */
export function isEmpty<T>(): OperatorFunction<T, boolean>;

/** Emits the last value that matches. If there is none, it emits `fallback`, or fails without one. */
export function last<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function last<T, D>(
  predicate: BooleanConstructor,
  fallback: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function last<T, D = T>(predicate?: null, fallback?: D): OperatorFunction<T, T | D>;
export function last<T, S extends T>(predicate: Guard<T, S>, fallback?: S): OperatorFunction<T, S>;
export function last<T, D = T>(predicate: Test<T>, fallback?: D): OperatorFunction<T, T | D>;

/** Emits the one value that matches, and fails if there are none or several. */
export function single<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function single<T>(predicate?: Test<T>): MonoTypeOperatorFunction<T>;

/** Ignores the first `count` values. */
export function skip<T>(count: number): MonoTypeOperatorFunction<T>;

/** Ignores the last `count` values. */
export function skipLast<T>(count: number): MonoTypeOperatorFunction<T>;

/** Ignores values until `notifier` emits. */
export function skipUntil<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T>;

/** Ignores values for as long as they pass `predicate`. */
export function skipWhile<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Extract<T, Falsy> extends never ? never : T>;
export function skipWhile<T>(predicate: (value: T, index: number) => true): OperatorFunction<T, never>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;

/** Emits the first `count` values, and completes. */
export function take<T>(count: number): MonoTypeOperatorFunction<T>;

/** Emits the last `count` values, when the source completes. */
export function takeLast<T>(count: number): MonoTypeOperatorFunction<T>;

/** Emits values until `notifier` emits, and completes. */
export function takeUntil<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T>;

/** Emits values for as long as they pass `predicate`. With `inclusive`, it also emits the first that does not. */
export function takeWhile<T>(predicate: BooleanConstructor, inclusive: true): MonoTypeOperatorFunction<T>;
export function takeWhile<T>(
  predicate: BooleanConstructor,
  inclusive: false,
): OperatorFunction<T, TruthyTypesOf<T>>;
export function takeWhile<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function takeWhile<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
): OperatorFunction<T, S>;
export function takeWhile<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
  inclusive: false,
): OperatorFunction<T, S>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive?: boolean,
): MonoTypeOperatorFunction<T>;

/** Fails if the source completes without a value: by default with an `EmptyError`. */
export function throwIfEmpty<T>(createError?: () => any): MonoTypeOperatorFunction<T>;

export {};
