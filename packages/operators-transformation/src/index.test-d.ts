import { type Observable, type ObservableNotification, of, ReplaySubject } from '@millrace/core';
import { expectTypeOf, test } from 'vitest';
import {
  count,
  delayWhen,
  dematerialize,
  groupBy,
  type GroupedObservable,
  map,
  materialize,
  max,
  min,
  pairwise,
  reduce,
  scan,
  timeInterval,
  type TimeInterval,
  timeout,
  timestamp,
  type Timestamp,
  toArray,
} from './index';

declare const numbers: Observable<number>;
declare const mixed: Observable<string | number>;
declare const isText: (value: string | number) => value is string;

test('results follow from the callbacks and seeds', () => {
  expectTypeOf(numbers.pipe(map((n) => n.toFixed()))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(numbers.pipe(scan((text, n) => text + n.toFixed(), ''))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(numbers.pipe(reduce((sum, n) => sum + n, 0))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(mixed.pipe(count(isText))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(
    numbers.pipe(
      min((a, b) => a - b),
      max(),
      delayWhen((n) => of(n.toFixed())),
    ),
  ).toEqualTypeOf<Observable<number>>();
});

test('wrappers keep the type of the values', () => {
  expectTypeOf(numbers.pipe(toArray())).toEqualTypeOf<Observable<number[]>>();
  expectTypeOf(numbers.pipe(pairwise())).toEqualTypeOf<Observable<[number, number]>>();
  expectTypeOf(numbers.pipe(timestamp())).toEqualTypeOf<Observable<Timestamp<number>>>();
  expectTypeOf(numbers.pipe(timeInterval())).toEqualTypeOf<Observable<TimeInterval<number>>>();
  expectTypeOf(numbers.pipe(materialize())).toEqualTypeOf<Observable<ObservableNotification<number>>>();
  expectTypeOf(numbers.pipe(materialize(), dematerialize())).toEqualTypeOf<Observable<number>>();
  // @ts-expect-error -- numbers are not notifications
  numbers.pipe(dematerialize());
});

test('groups know their key and their values', () => {
  expectTypeOf(numbers.pipe(groupBy((n) => n.toFixed()))).toEqualTypeOf<
    Observable<GroupedObservable<string, number>>
  >();
  expectTypeOf(
    numbers.pipe(groupBy((n) => n, { element: (n) => [n], duration: (group) => group })),
  ).toEqualTypeOf<Observable<GroupedObservable<number, number[]>>>();
  expectTypeOf(
    numbers.pipe(groupBy((n) => n, { connector: () => new ReplaySubject<number>() })),
  ).toEqualTypeOf<Observable<GroupedObservable<number, number>>>();
  expectTypeOf(mixed.pipe(groupBy(isText))).toEqualTypeOf<
    Observable<GroupedObservable<true, string> | GroupedObservable<false, number>>
  >();
});

test('the fallback of timeout joins the type, and knows the meta', () => {
  expectTypeOf(numbers.pipe(timeout(1), timeout(new Date()), timeout({ each: 1 }))).toEqualTypeOf<
    Observable<number>
  >();
  expectTypeOf(numbers.pipe(timeout({ each: 1, meta: 'url', with: ({ meta }) => of(meta) }))).toEqualTypeOf<
    Observable<number | string>
  >();
});
