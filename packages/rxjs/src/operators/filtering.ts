import { ArgumentOutOfRangeError, type Observable, type ObservableInput, throwError } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import { startWith } from '@millrace/operators-combination';
import * as engine from '@millrace/operators-filtering';
import { SelectorDebounceSink } from '../../../operators-filtering/src/mechanisms/debouncing';
import { lifting, type Step } from '../lifting';

type Predicate = (value: unknown, index: number) => boolean;
type Search = engine.PickPredicate<unknown>;

export {
  debounceTime,
  defaultIfEmpty,
  distinctUntilKeyChanged,
  every,
  first,
  ignoreElements,
  isEmpty,
  last,
  single,
  skip,
  skipUntil,
  skipWhile,
  take,
  takeLast,
  takeUntil,
  takeWhile,
  throwIfEmpty,
} from '@millrace/operators-filtering';

export function debounce(duration: (value: unknown) => ObservableInput<unknown>): Step {
  return operator((downstream) => new SelectorDebounceSink(downstream, duration));
}

export function distinct(key?: (value: unknown) => unknown, flushes?: ObservableInput<unknown>): Step {
  return engine.distinct({ key, flushes: flushes || undefined });
}

export function distinctUntilChanged(
  equals?: (a: unknown, b: unknown) => boolean,
  key?: (value: unknown) => unknown,
): Step {
  return engine.distinctUntilChanged({ equals: equals == null ? undefined : (a, b) => equals(a, b), key });
}

export function find(predicate: Search, thisArg?: unknown): Step {
  return engine.find((...args) => predicate.apply(thisArg, args));
}

export function findIndex(predicate: Search, thisArg?: unknown): Step {
  return engine.findIndex((...args) => predicate.apply(thisArg, args));
}

export function skipLast(count: number): Step {
  if (count <= 0 || Number.isInteger(Number(count))) return engine.skipLast(count);
  if (typeof count === 'number')
    return lifting(() =>
      throwError(() => new RangeError(`skipLast: count must be a whole number, but got ${count}`)),
    );
  // With no number at all, RxJS answers each value with the one before, and the first with `undefined`.
  return lifting((source) => source.pipe(startWith(undefined), engine.skipLast(1)));
}

export function elementAt(index: number, ...fallback: [unknown?]): Step {
  if (index < 0) throw new ArgumentOutOfRangeError();
  return engine.elementAt(index, ...fallback);
}

export function filter(predicate: Predicate, thisArg?: unknown): Step {
  return engine.filter(thisArg === undefined ? predicate : predicate.bind(thisArg));
}

export function partition(
  predicate: Predicate,
  thisArg?: unknown,
): (source: Observable<unknown>) => Observable<unknown>[] {
  const fails: Predicate = (value, index) => !predicate.call(thisArg, value, index);
  return (source) => [filter(predicate, thisArg)(source), filter(fails)(source)];
}
