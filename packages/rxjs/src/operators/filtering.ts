import { ArgumentOutOfRangeError, type Observable, type ObservableInput, throwError } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import { startWith } from '@millrace/operators-combination';
import * as engine from '@millrace/operators-filtering';
import { SelectorDebounceSink } from '../../../operators-filtering/src/mechanisms/debouncing';
import { lifting, type Step } from '../lifting';

type Predicate = (value: unknown, index: number) => boolean;
type Search = engine.PickPredicate<unknown>;

export const debounceTime = /* @__PURE__ */ lifting('debounceTime', engine.debounceTime);
export const defaultIfEmpty = /* @__PURE__ */ lifting('defaultIfEmpty', engine.defaultIfEmpty);
export const distinctUntilKeyChanged = /* @__PURE__ */ lifting(
  'distinctUntilKeyChanged',
  engine.distinctUntilKeyChanged,
);
export const every = /* @__PURE__ */ lifting('every', engine.every);
export const first = /* @__PURE__ */ lifting('first', engine.first);
export const ignoreElements = /* @__PURE__ */ lifting('ignoreElements', engine.ignoreElements);
export const isEmpty = /* @__PURE__ */ lifting('isEmpty', engine.isEmpty);
export const last = /* @__PURE__ */ lifting('last', engine.last);
export const single = /* @__PURE__ */ lifting('single', engine.single);
export const skip = /* @__PURE__ */ lifting('skip', engine.skip);
export const skipUntil = /* @__PURE__ */ lifting('skipUntil', engine.skipUntil);
export const skipWhile = /* @__PURE__ */ lifting('skipWhile', engine.skipWhile);
export const take = /* @__PURE__ */ lifting('take', engine.take);
export const takeLast = /* @__PURE__ */ lifting('takeLast', engine.takeLast);
export const takeUntil = /* @__PURE__ */ lifting('takeUntil', engine.takeUntil);
export const takeWhile = /* @__PURE__ */ lifting('takeWhile', engine.takeWhile);
export const throwIfEmpty = /* @__PURE__ */ lifting('throwIfEmpty', engine.throwIfEmpty);

export const debounce = /* @__PURE__ */ lifting(
  'debounce',
  (duration: (value: unknown) => ObservableInput<unknown>) =>
    operator((downstream) => new SelectorDebounceSink(downstream, duration)),
);

export const distinct = /* @__PURE__ */ lifting(
  'distinct',
  (key?: (value: unknown) => unknown, flushes?: ObservableInput<unknown>) =>
    engine.distinct({ key, flushes: flushes || undefined }),
);

export const distinctUntilChanged = /* @__PURE__ */ lifting(
  'distinctUntilChanged',
  (equals?: (a: unknown, b: unknown) => boolean, key?: (value: unknown) => unknown) =>
    engine.distinctUntilChanged({ equals: equals == null ? undefined : (a, b) => equals(a, b), key }),
);

export const find = /* @__PURE__ */ lifting('find', (predicate: Search, thisArg?: unknown) =>
  engine.find((...args) => predicate.apply(thisArg, args)),
);

export const findIndex = /* @__PURE__ */ lifting('findIndex', (predicate: Search, thisArg?: unknown) =>
  engine.findIndex((...args) => predicate.apply(thisArg, args)),
);

export const skipLast = /* @__PURE__ */ lifting('skipLast', (count: number): Step => {
  if (count <= 0 || Number.isInteger(Number(count))) return engine.skipLast(count);
  if (typeof count === 'number')
    return () => throwError(() => new RangeError(`skipLast: count must be a whole number, but got ${count}`));
  // With no number at all, RxJS answers each value with the one before, and the first with `undefined`.
  return (source) => source.pipe(startWith(undefined), engine.skipLast(1));
});

export const elementAt = /* @__PURE__ */ lifting('elementAt', (index: number, ...fallback: [unknown?]) => {
  if (index < 0) throw new ArgumentOutOfRangeError();
  return engine.elementAt(index, ...fallback);
});

export const filter = /* @__PURE__ */ lifting('filter', (predicate: Predicate, thisArg?: unknown) =>
  engine.filter(thisArg === undefined ? predicate : predicate.bind(thisArg)),
);

export function partition(
  predicate: Predicate,
  thisArg?: unknown,
): (source: Observable<unknown>) => Observable<unknown>[] {
  const fails: Predicate = (value, index) => !predicate.call(thisArg, value, index);
  return (source) => [filter(predicate, thisArg)(source), filter(fails)(source)];
}
