import { type Observable, of } from '@millrace/core';
import { expectTypeOf, test } from 'vitest';
import {
  debounce,
  defaultIfEmpty,
  distinct,
  distinctUntilChanged,
  distinctUntilKeyChanged,
  elementAt,
  every,
  filter,
  find,
  findIndex,
  first,
  firstElement,
  firstOrDefault,
  ignoreElements,
  isEmpty,
  last,
  lastElement,
  lastOrDefault,
  ofType,
  single,
  singleElement,
  singleOrDefault,
  skipUntil,
  skipWhile,
  takeLastFor,
  takeUntil,
  takeWhile,
} from './index';

declare const numbers: Observable<number>;
declare const mixed: Observable<string | number>;
declare const maybe: Observable<Date | null | undefined>;
declare const rows: Observable<{ id: number; name: string }>;
declare const isText: (value: string | number) => value is string;

test('a type guard narrows', () => {
  expectTypeOf(mixed.pipe(filter(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(takeWhile(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(first(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(last(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(single(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(firstElement(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(lastElement(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(singleElement(isText))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(mixed.pipe(find(isText))).toEqualTypeOf<Observable<string | undefined>>();
});

test('Boolean removes what is falsy', () => {
  expectTypeOf(maybe.pipe(filter(Boolean))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(maybe.pipe(takeWhile(Boolean))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(maybe.pipe(first(Boolean))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(maybe.pipe(last(Boolean, 0))).toEqualTypeOf<Observable<Date | number>>();
  expectTypeOf(maybe.pipe(singleOrDefault(0, Boolean))).toEqualTypeOf<Observable<Date | number>>();
  expectTypeOf(rows.pipe(skipWhile(Boolean))).toEqualTypeOf<Observable<never>>();
  expectTypeOf(of(null).pipe(findIndex(Boolean))).toEqualTypeOf<Observable<-1>>();
  expectTypeOf(of(null).pipe(every(Boolean))).toEqualTypeOf<Observable<false>>();
});

test('an inclusive takeWhile does not narrow', () => {
  expectTypeOf(mixed.pipe(takeWhile(isText, true))).toEqualTypeOf<Observable<string | number>>();
  expectTypeOf(maybe.pipe(takeWhile(Boolean, true))).toEqualTypeOf<typeof maybe>();
});

test('a fallback joins the type', () => {
  expectTypeOf(numbers.pipe(first())).toEqualTypeOf<Observable<number>>();
  expectTypeOf(numbers.pipe(elementAt(1))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(numbers.pipe(first(null, 'none'))).toEqualTypeOf<Observable<number | string>>();
  expectTypeOf(numbers.pipe(elementAt(1, null))).toEqualTypeOf<Observable<number | null>>();
  expectTypeOf(numbers.pipe(defaultIfEmpty(null))).toEqualTypeOf<Observable<number | null>>();
  expectTypeOf(numbers.pipe(lastOrDefault(null))).toEqualTypeOf<Observable<number | null>>();
  expectTypeOf(mixed.pipe(last(isText, null))).toEqualTypeOf<Observable<string | null>>();
  expectTypeOf(mixed.pipe(firstOrDefault(null, isText))).toEqualTypeOf<Observable<string | null>>();
});

test('ofType narrows to primitives, members and subclasses', () => {
  expectTypeOf(mixed.pipe(ofType(Number))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(maybe.pipe(ofType(Date))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(of<'a' | 'b' | 1>('a').pipe(ofType(String))).toEqualTypeOf<Observable<'a' | 'b'>>();
  expectTypeOf(of<unknown>(1).pipe(ofType(BigInt))).toEqualTypeOf<Observable<bigint>>();
  expectTypeOf(of<number | number[]>(1).pipe(ofType(Array))).toEqualTypeOf<Observable<number[]>>();
  expectTypeOf(of(new Event('x')).pipe(ofType(MessageEvent))).toExtend<Observable<{ data: unknown }>>();
  // @ts-expect-error -- a predicate is not a class
  ofType(isText);
});

test('callbacks know the type of the values', () => {
  expectTypeOf(rows.pipe(takeUntil((row) => row.id > 1, { inclusive: true }))).toEqualTypeOf<typeof rows>();
  expectTypeOf(rows.pipe(skipUntil((row) => row.id > 1))).toEqualTypeOf<typeof rows>();
  expectTypeOf(rows.pipe(debounce((row) => of(row.id)))).toEqualTypeOf<typeof rows>();
  expectTypeOf(rows.pipe(distinct((row) => row.id))).toEqualTypeOf<typeof rows>();
  expectTypeOf(rows.pipe(distinct({ key: (row) => row.id, equals: (a, b) => a - b < 1 }))).toEqualTypeOf<
    typeof rows
  >();
  expectTypeOf(rows.pipe(distinctUntilChanged({ key: (row) => row.name }))).toEqualTypeOf<typeof rows>();
  expectTypeOf(rows.pipe(distinctUntilKeyChanged('name', (a, b) => a.startsWith(b)))).toEqualTypeOf<
    typeof rows
  >();
  // @ts-expect-error -- rows have no such property
  rows.pipe(distinctUntilKeyChanged('age'));
});

test('each form of takeUntil has options of its own', () => {
  expectTypeOf(numbers.pipe(takeUntil(mixed, { onComplete: true }))).toEqualTypeOf<typeof numbers>();
  expectTypeOf(numbers.pipe(takeUntil(new Date()), takeLastFor(1, { count: 2 }))).toEqualTypeOf<
    typeof numbers
  >();
  // @ts-expect-error -- a notifier ends the stream on no value of the source
  takeUntil(mixed, { inclusive: true });
});

test('answers have types of their own', () => {
  expectTypeOf(rows.pipe(isEmpty())).toEqualTypeOf<Observable<boolean>>();
  expectTypeOf(rows.pipe(ignoreElements())).toEqualTypeOf<Observable<never>>();
  expectTypeOf(rows.pipe(findIndex((row) => row.id > 1))).toEqualTypeOf<Observable<number>>();
});
