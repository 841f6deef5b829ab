import { EventEmitter } from 'node:events';
import { ReadableStream as NodeReadableStream } from 'node:stream/web';
import { expectTypeOf, it } from 'vitest';
import {
  asyncScheduler,
  BehaviorSubject,
  bindCallback,
  bindNodeCallback,
  defer,
  firstValueFrom,
  from,
  fromEvent,
  fromEventPattern,
  generate,
  iif,
  just,
  latestValuesFrom,
  mostRecentFrom,
  type Observable,
  of,
  type OperatorFunction,
  pipe,
  Subject,
  throwError,
  timer,
  using,
} from '../index';

declare const numbers: Observable<number>;
declare function map<T, R>(project: (value: T) => R): OperatorFunction<T, R>;

it('from infers every kind of input', () => {
  expectTypeOf(from([1, 'a'])).toEqualTypeOf<Observable<string | number>>();
  expectTypeOf(from('abc')).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from(new Map<string, number>())).toEqualTypeOf<Observable<[string, number]>>();
  expectTypeOf(from(Promise.resolve(1), asyncScheduler)).toEqualTypeOf<Observable<number>>();
  expectTypeOf(from({} as AsyncGenerator<boolean>)).toEqualTypeOf<Observable<boolean>>();
  expectTypeOf(from(new ReadableStream<string>())).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from(new NodeReadableStream<string>())).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from(new BehaviorSubject(1))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(defer(() => (Math.random() ? numbers : Promise.resolve('a')))).toEqualTypeOf<
    Observable<string | number>
  >();
  // @ts-expect-error -- a number is not an input
  from(1);
});

it('of leaves its scheduler out of the values', () => {
  expectTypeOf(of()).toEqualTypeOf<Observable<never>>();
  expectTypeOf(of(asyncScheduler)).toEqualTypeOf<Observable<never>>();
  expectTypeOf(of(1)).toEqualTypeOf<Observable<number>>();
  expectTypeOf(of(null)).toEqualTypeOf<Observable<null>>();
  expectTypeOf(of(1, 'a', asyncScheduler)).toEqualTypeOf<Observable<string | number>>();
  expectTypeOf(of<number>()).toEqualTypeOf<Observable<number>>();
  expectTypeOf(just(1, 'a')).toEqualTypeOf<Observable<string | number>>();
});

it('events are as precise as their source, and otherwise unknown', () => {
  expectTypeOf(fromEvent(new EventTarget(), 'x')).toEqualTypeOf<Observable<Event>>();
  expectTypeOf(fromEvent<MouseEvent>(document, 'click')).toEqualTypeOf<Observable<MouseEvent>>();
  expectTypeOf(fromEvent(new EventEmitter(), 'x')).toEqualTypeOf<Observable<unknown>>();
  expectTypeOf(fromEvent<string>(new EventEmitter(), 'x')).toEqualTypeOf<Observable<string>>();
  expectTypeOf(fromEvent(new EventEmitter(), 'x', (n: number) => n > 0)).toEqualTypeOf<Observable<boolean>>();
  fromEventPattern(
    () => 1,
    (_listener, token) => void expectTypeOf(token).toEqualTypeOf<number>(),
  );
});

it('the other sources infer their values', () => {
  expectTypeOf(throwError(() => new Error())).toEqualTypeOf<Observable<never>>();
  expectTypeOf(timer(1)).toEqualTypeOf<Observable<0>>();
  expectTypeOf(iif(() => true, numbers, ['a'])).toEqualTypeOf<Observable<string | number>>();
  expectTypeOf(generate({ initialState: 1, iterate: (n) => n + 1 })).toEqualTypeOf<Observable<number>>();
  expectTypeOf(
    generate({ initialState: 1, iterate: (n) => n + 1, resultSelector: (n) => n > 1 }),
  ).toEqualTypeOf<Observable<boolean>>();
  expectTypeOf(
    using(
      () => new Subject<Date>(),
      (dates) => dates,
    ),
  ).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(bindCallback((_n: number, done: (text: string) => void) => done(''))).toEqualTypeOf<
    (n: number) => Observable<string>
  >();
  expectTypeOf(
    bindNodeCallback((done: (error: Error | null, a: 1, b: 2) => void) => done(null, 1, 2))(),
  ).toEqualTypeOf<Observable<[a: 1, b: 2]>>();
});

it('consumers add their fallback to the type', () => {
  expectTypeOf(firstValueFrom(numbers, { defaultValue: null })).toEqualTypeOf<Promise<number | null>>();
  expectTypeOf(firstValueFrom(numbers, { signal: AbortSignal.abort() })).toEqualTypeOf<Promise<number>>();
  expectTypeOf([numbers].map(firstValueFrom)).toExtend<Promise<unknown>[]>();
  expectTypeOf(latestValuesFrom(numbers)).toEqualTypeOf<AsyncIterable<number>>();
  expectTypeOf(mostRecentFrom(numbers, null)).toEqualTypeOf<Iterable<number | null>>();
});

it('pipe infers through 20 steps, and keeps the return type of the last', () => {
  const same = map((n: number) => n);
  const long = numbers.pipe(
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    same,
    map((n) => n.toFixed()),
    map((text) => [text]),
  );
  expectTypeOf(long).toEqualTypeOf<Observable<string[]>>();
  expectTypeOf(numbers.pipe(same, (source) => firstValueFrom(source))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    pipe(
      same,
      map((n) => n > 0),
    ),
  ).toEqualTypeOf<OperatorFunction<number, boolean>>();
  // @ts-expect-error -- the step wants strings
  numbers.pipe(map((text: string) => text));
});
