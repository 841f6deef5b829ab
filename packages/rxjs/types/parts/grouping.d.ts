import type { ObservableInput, OperatorFunction, SubjectLike } from './common';
import type { Observable, Subject } from './streams';

/** The values that share a key. */
export interface GroupedObservable<K, T> extends Observable<T> {
  readonly key: K;
}

export interface BasicGroupByOptions<K, T> {
  element?: undefined;
  /** Ends a group when the stream that it returns emits or ends. */
  duration?: (group: GroupedObservable<K, T>) => ObservableInput<any>;
  /** Makes the subject behind a group. */
  connector?: () => SubjectLike<T>;
}

export interface GroupByOptionsWithElement<K, E, T> {
  /** What a value's group emits for it. */
  element: (value: T) => E;
  duration?: (group: GroupedObservable<K, E>) => ObservableInput<any>;
  connector?: () => SubjectLike<E>;
}

/** Emits a stream for each key, with the values that have that key. */
export function groupBy<T, K>(
  key: (value: T) => K,
  options: BasicGroupByOptions<K, T>,
): OperatorFunction<T, GroupedObservable<K, T>>;
export function groupBy<T, K, E>(
  key: (value: T) => K,
  options: GroupByOptionsWithElement<K, E, T>,
): OperatorFunction<T, GroupedObservable<K, E>>;
export function groupBy<T, K extends T>(
  key: (value: T) => value is K,
): OperatorFunction<T, GroupedObservable<true, K> | GroupedObservable<false, Exclude<T, K>>>;
export function groupBy<T, K>(key: (value: T) => K): OperatorFunction<T, GroupedObservable<K, T>>;
/** @deprecated Pass the options as one object. */
export function groupBy<T, K>(
  key: (value: T) => K,
  element: void,
  duration: (group: GroupedObservable<K, T>) => Observable<any>,
): OperatorFunction<T, GroupedObservable<K, T>>;
/** @deprecated Pass the options as one object. */
export function groupBy<T, K, E>(
  key: (value: T) => K,
  element?: (value: T) => E,
  duration?: (group: GroupedObservable<K, E>) => Observable<any>,
): OperatorFunction<T, GroupedObservable<K, E>>;
/** @deprecated Pass the options as one object. */
export function groupBy<T, K, E>(
  key: (value: T) => K,
  element?: (value: T) => E,
  duration?: (group: GroupedObservable<K, E>) => Observable<any>,
  connector?: () => Subject<E>,
): OperatorFunction<T, GroupedObservable<K, E>>;
