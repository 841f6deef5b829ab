import { interval, type Observable, of } from '@millrace/core';
import { expectTypeOf, test } from 'vitest';
import { computationPool, fromWorker, parallelMap, task } from './index';

const url = new URL('work.js', import.meta.url);

test('parallelMap emits what the task resolves to', () => {
  expectTypeOf(of(1).pipe(parallelMap(task<number, string>(url)))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(of(1).pipe(parallelMap(task<number, Promise<string>>(url)))).toEqualTypeOf<
    Observable<string>
  >();
  expectTypeOf(of(1).pipe(parallelMap(task(url)))).toEqualTypeOf<Observable<unknown>>();
  // @ts-expect-error The task takes numbers.
  of('a').pipe(parallelMap(task<number, string>(url)));
});

test('fromWorker emits the values of what the task returns', () => {
  expectTypeOf(fromWorker(task<number, Generator<Date>>(url), 1)).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(fromWorker(task<void, Promise<Observable<Date>>>(url))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(fromWorker(task<void, AsyncIterable<Date>>(url))).toEqualTypeOf<Observable<Date>>();
  expectTypeOf(fromWorker(task<void, number>(url))).toEqualTypeOf<Observable<number>>();
  // @ts-expect-error The task needs its input.
  fromWorker(task<number, Date[]>(url));
});

test('a closure is no task, and a pool is no scheduler', () => {
  // @ts-expect-error A closure is no task.
  parallelMap((n: number) => n);
  // @ts-expect-error A closure is no task.
  task((n: number) => n);
  // @ts-expect-error A pool cannot schedule.
  interval(1, computationPool());
});
