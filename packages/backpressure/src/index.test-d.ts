import { asyncScheduler, NEVER, type Observable, of, timer } from '@millrace/core';
import { expectTypeOf } from 'vitest';
import {
  audit,
  auditTime,
  type BackpressureControls,
  type BackpressureStats,
  BackpressureStrategy,
  buffer,
  bufferCount,
  bufferTime,
  bufferToggle,
  bufferWhen,
  rateLimit,
  sample,
  sampleTime,
  throttle,
  throttleFirst,
  throttleLast,
  throttleTime,
  window,
  windowCount,
  windowTime,
  windowToggle,
  windowWhen,
  withBackpressure,
} from './index';

declare const numbers: Observable<number>;

// Operators that thin out or pace a stream keep its type, and hand it to their callbacks.
expectTypeOf(
  numbers.pipe(
    throttle((value) => timer(value), { trailing: true }),
    throttle(10, 'responsive', asyncScheduler),
    throttleTime(10, { leading: false }),
    throttleTime(10, asyncScheduler, { trailing: true }),
    throttleFirst(10),
    throttleLast(10),
    audit((value) => timer(value)),
    auditTime(10),
    sample(Promise.resolve('now')),
    sample(10, { emitLast: true }),
    sampleTime(10),
    rateLimit(1, 10, { highWaterMark: 0 }),
  ),
).toEqualTypeOf<Observable<number>>();

expectTypeOf(numbers.pipe(buffer(NEVER))).toEqualTypeOf<Observable<number[]>>();
expectTypeOf(numbers.pipe(buffer(10, { maxSize: 2 }))).toEqualTypeOf<Observable<number[]>>();
expectTypeOf(numbers.pipe(bufferCount(2, null))).toEqualTypeOf<Observable<number[]>>();
expectTypeOf(numbers.pipe(bufferTime(10, null, 2, asyncScheduler))).toEqualTypeOf<Observable<number[]>>();
expectTypeOf(numbers.pipe(bufferToggle(of('a'), (text) => timer(text.length)))).toEqualTypeOf<
  Observable<number[]>
>();
expectTypeOf(numbers.pipe(bufferWhen(() => [1]))).toEqualTypeOf<Observable<number[]>>();

type Windows = Observable<Observable<number>>;
expectTypeOf(numbers.pipe(window(NEVER))).toEqualTypeOf<Windows>();
expectTypeOf(numbers.pipe(windowCount(2, 1))).toEqualTypeOf<Windows>();
expectTypeOf(numbers.pipe(windowTime(10, 5, asyncScheduler))).toEqualTypeOf<Windows>();
expectTypeOf(numbers.pipe(windowToggle(of('a'), (text) => timer(text.length)))).toEqualTypeOf<Windows>();
expectTypeOf(numbers.pipe(windowWhen(() => [1]))).toEqualTypeOf<Windows>();

const controlled = numbers.pipe(
  withBackpressure({
    strategy: BackpressureStrategy.Drop,
    onDrop: (value) => expectTypeOf(value).toBeNumber(),
  }),
);
expectTypeOf(controlled).toEqualTypeOf<Observable<number> & BackpressureControls>();
expectTypeOf(controlled.getStats()).toEqualTypeOf<BackpressureStats>();
expectTypeOf(numbers.pipe(withBackpressure({ strategy: 'buffer' }), bufferCount(2))).toEqualTypeOf<
  Observable<number[]>
>();
expectTypeOf<BackpressureStrategy>().toEqualTypeOf<'drop' | 'buffer' | 'sliding' | 'error'>();

// @ts-expect-error -- there is no such strategy
withBackpressure({ strategy: 'latest' });
// @ts-expect-error -- there is no such mode
throttle(10, 'last');
// @ts-expect-error -- a selector takes a config, not a mode
throttle(() => NEVER, 'both');
// @ts-expect-error -- only the millisecond form has options
buffer(NEVER, { maxSize: 2 });
