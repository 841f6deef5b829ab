import { ArgumentOutOfRangeError, type Observable, type ObservableInput } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import * as engine from '@millrace/operators-filtering';
import { SelectorDebounceSink } from '../../../operators-filtering/src/debouncing';
import { lifting } from '../lifting';

type Predicate = (value: unknown, index: number) => boolean;

export const debounceTime = /* @__PURE__ */ lifting(engine.debounceTime);
export const defaultIfEmpty = /* @__PURE__ */ lifting(engine.defaultIfEmpty);
export const distinct = /* @__PURE__ */ lifting(engine.distinct);
export const distinctUntilChanged = /* @__PURE__ */ lifting(engine.distinctUntilChanged);
export const distinctUntilKeyChanged = /* @__PURE__ */ lifting(engine.distinctUntilKeyChanged);
export const every = /* @__PURE__ */ lifting(engine.every);
export const find = /* @__PURE__ */ lifting(engine.find);
export const findIndex = /* @__PURE__ */ lifting(engine.findIndex);
export const first = /* @__PURE__ */ lifting(engine.first);
export const ignoreElements = /* @__PURE__ */ lifting(engine.ignoreElements);
export const isEmpty = /* @__PURE__ */ lifting(engine.isEmpty);
export const last = /* @__PURE__ */ lifting(engine.last);
export const single = /* @__PURE__ */ lifting(engine.single);
export const skip = /* @__PURE__ */ lifting(engine.skip);
export const skipLast = /* @__PURE__ */ lifting(engine.skipLast);
export const skipUntil = /* @__PURE__ */ lifting(engine.skipUntil);
export const skipWhile = /* @__PURE__ */ lifting(engine.skipWhile);
export const take = /* @__PURE__ */ lifting(engine.take);
export const takeLast = /* @__PURE__ */ lifting(engine.takeLast);
export const takeUntil = /* @__PURE__ */ lifting(engine.takeUntil);
export const takeWhile = /* @__PURE__ */ lifting(engine.takeWhile);
export const throwIfEmpty = /* @__PURE__ */ lifting(engine.throwIfEmpty);

export const debounce = /* @__PURE__ */ lifting((duration: (value: unknown) => ObservableInput<unknown>) =>
  operator((downstream) => new SelectorDebounceSink(downstream, duration)),
);

export const elementAt = /* @__PURE__ */ lifting((index: number, ...fallback: [unknown?]) => {
  if (index < 0) throw new ArgumentOutOfRangeError();
  return engine.elementAt(index, ...fallback);
});

export const filter = /* @__PURE__ */ lifting((predicate: Predicate, thisArg?: unknown) =>
  engine.filter(thisArg === undefined ? predicate : predicate.bind(thisArg)),
);

export function partition(
  predicate: Predicate,
  thisArg?: unknown,
): (source: Observable<unknown>) => Observable<unknown>[] {
  const fails: Predicate = (value, index) => !predicate.call(thisArg, value, index);
  return (source) => [filter(predicate, thisArg)(source), filter(fails)(source)];
}
