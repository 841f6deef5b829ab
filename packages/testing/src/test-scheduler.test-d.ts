import type { Observable, SchedulerLike } from '@millrace/core';
import { expectTypeOf } from 'vitest';
import { countingSource, record, TestScheduler } from './index';

const scheduler = new TestScheduler((actual: object, expected: object) => actual === expected);
expectTypeOf(scheduler).toExtend<SchedulerLike>();
expectTypeOf(scheduler.runAsync(() => Promise.resolve(1))).toEqualTypeOf<Promise<number>>();
expectTypeOf(record(countingSource()).values).toEqualTypeOf<number[]>();

scheduler.run(({ cold, hot }) => {
  expectTypeOf(cold('a')).toExtend<Observable<string>>();
  expectTypeOf(record(hot('a', { a: 1 })).values).toEqualTypeOf<number[]>();
  expectTypeOf(record(cold('0', [true])).values).toEqualTypeOf<boolean[]>();
});
