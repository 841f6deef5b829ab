import {
  isObservable,
  type MonoTypeOperatorFunction,
  type Observable,
  type OperatorFunction,
  type ReadonlyReflex,
  type TruthyTypesOf,
} from '@millrace/core';
import { applyTo, checkFunction, type Flow, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Emits the values that pass `predicate`. A type guard, or `Boolean`, narrows the type.
 *
 * @example
 * ```ts
 * of(1, 2, 3, 4).pipe(filter((n) => n % 2 === 0)); // 2 4
 * ```
 */
export function filter<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
): OperatorFunction<T, S>;
export function filter<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function filter<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;
/**
 * Derives a value that holds the last one to pass, and `undefined` until one has.
 *
 * @example
 * ```ts
 * filter(reflex({ initialValue: 2 }), (n) => n % 2 === 0).value; // 2
 * ```
 */
export function filter<T, S extends T>(
  source: ReadonlyReflex<T>,
  predicate: (value: T, index: number) => value is S,
): ReadonlyReflex<S | undefined>;
export function filter<T>(
  source: ReadonlyReflex<T>,
  predicate: BooleanConstructor,
): ReadonlyReflex<TruthyTypesOf<T> | undefined>;
export function filter<T>(
  source: ReadonlyReflex<T>,
  predicate: (value: T, index: number) => boolean,
): ReadonlyReflex<T | undefined>;
/** The same as `source.pipe(filter(…))`. */
export function filter<T, S extends T>(
  source: Observable<T>,
  predicate: (value: T, index: number) => value is S,
): Observable<S>;
export function filter<T>(source: Observable<T>, predicate: BooleanConstructor): Observable<TruthyTypesOf<T>>;
export function filter<T>(
  source: Observable<T>,
  predicate: (value: T, index: number) => boolean,
): Observable<T>;
export function filter<T>(
  predicate: ((value: T, index: number) => boolean) | Observable<T>,
  ...rest: unknown[]
): MonoTypeOperatorFunction<T> | Observable<unknown> {
  if (!import.meta.dropIn && isObservable(predicate)) return applyTo(predicate, 'filter', filter, rest);
  checkFunction('filter', 'predicate', predicate);
  return operator(
    (downstream) => new FilterSink(downstream, predicate as (value: T, index: number) => boolean),
    ['filter', predicate],
  );
}

class FilterSink<T> extends ForwardingSink<T> {
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly predicate: (value: T, index: number) => boolean,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const { predicate } = this;
    try {
      if (!predicate(value, this.index++)) return;
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(value);
  }

  nextEach(values: ArrayLike<T>, index: number, flow: Flow): number {
    while (index < values.length && flow.open) this.next(values[index++]);
    return index;
  }
}
