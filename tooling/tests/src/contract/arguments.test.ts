import { inspect } from 'node:util';
import * as m from 'millrace';
import { describe, expect, it } from 'vitest';
import { forms } from './forms';

/** A place in a call: a value that is right there, and those that are wrong, each with the error it gets. */
class Slot {
  constructor(
    readonly right,
    readonly wrong,
  ) {}
}

const types = (...values) => values.map((value) => [value, TypeError]);
const ranges = (...values) => values.map((value) => [value, RangeError]);

const callback = new Slot(() => m.EMPTY, types(undefined, null, 5));
const optionalCallback = new Slot(() => m.EMPTY, types(5, 'key'));
const duration = new Slot(10, [...ranges(NaN), ...types(undefined, {})]);
/** RxJS gives a meaning to zero and negative numbers here. */
const number = new Slot(2, [...ranges(NaN), ...types('two')]);
const size = new Slot(2, [...ranges(0, -1, NaN), ...types('two')]);
const mark = new Slot(0, [...ranges(-1, NaN), ...types('two')]);
const input = new Slot(m.EMPTY, types(null, true, Symbol('input')));
const scheduler = new Slot(m.asyncScheduler, types(true, 'async'));
const choice = (right) => new Slot(right, ranges('unknown'));

const each = (names, ...calls) => Object.fromEntries(names.split(' ').map((name) => [name, calls]));
const concurrency = { concurrency: size, highWaterMark: mark };

/** The arguments of each way to call each operator. */
const signatures = {
  ...each(
    'map filter scan reduce every find findIndex skipWhile takeWhile finalize delayWhen audit bufferWhen windowWhen',
    [callback],
  ),
  ...each('switchMap switchScan exhaustMap catchError retryWhen repeatWhen fuse', [callback]),
  ...each(
    'first last single firstElement lastElement singleElement count min max throwIfEmpty tap zipAll combineLatestAll',
    [optionalCallback],
  ),
  ...each('firstOrDefault lastOrDefault singleOrDefault', [0, optionalCallback]),
  ...each('take takeLast skip skipLast elementAt', [number]),
  ...each(
    'takeFor skipFor skipLastFor debounceTime throttleWithTimeout delay auditTime sampleTime throttleTime throttleFirst throttleLast',
    [duration, scheduler],
  ),
  ...each('takeUntil skipUntil', [input], [new Slot(new Date(0), ranges(new Date(NaN))), scheduler]),
  ...each('mergeWith concatWith raceWith zipWith combineLatestWith withLatestFrom window', [input]),
  ...each('concat race', [input, input]),
  ...each(
    'combineLatest forkJoin',
    [[input], optionalCallback],
    [{ key: input }],
    [new Slot([], types(undefined, 5))],
  ),
  ...each('mergeMap flatMap', [callback, size], [callback, concurrency]),
  ...each('retry repeat', [number], [{ count: number, delay: number }]),
  ...each('bufferCount', [size, size]),
  ...each('bufferTime windowTime', [duration, number, number, scheduler]),
  ...each('bufferToggle windowToggle', [input, callback]),
  takeLastFor: [[duration, { count: mark, scheduler }]],
  debounce: [[duration, scheduler], [new Slot(m.noop, types(undefined, null))]],
  distinct: [[optionalCallback], [{ key: optionalCallback, equals: optionalCallback, maxKeys: size }]],
  distinctUntilChanged: [
    [optionalCallback, optionalCallback],
    [{ key: optionalCallback, equals: optionalCallback }],
  ],
  distinctUntilKeyChanged: [[new Slot('key', types(undefined)), optionalCallback]],
  groupBy: [
    [callback, { element: optionalCallback, duration: optionalCallback, connector: optionalCallback }],
  ],
  timeout: [[duration, scheduler], [{ first: number, each: number, with: optionalCallback, scheduler }]],
  timestamp: [[scheduler]],
  timeInterval: [[scheduler]],
  mergeAll: [[size], [concurrency]],
  mergeScan: [
    [callback, 0, size],
    [callback, 0, concurrency],
  ],
  expand: [[callback, concurrency, scheduler]],
  concatMap: [[callback, { highWaterMark: mark, delayError: new Slot(true, types('yes', 1)) }]],
  concatAll: [[{ highWaterMark: mark }]],
  merge: [[input, input, new Slot(2, ranges(0, NaN))]],
  zip: [
    [input, input],
    [[input], { highWaterMark: mark }],
  ],
  sequenceEqual: [[input, optionalCallback, { highWaterMark: mark }]],
  partition: [[input, callback]],
  connect: [[callback, { connector: optionalCallback }]],
  connectable: [[input, { connector: optionalCallback }]],
  share: [
    [{ connector: optionalCallback, resetOnError: optionalCallback, resetOnRefCountZero: optionalCallback }],
  ],
  shareReplay: [[number, number], [{ bufferSize: number, windowTime: number }]],
  throttle: [[duration, choice('both'), scheduler]],
  sample: [[duration, {}, scheduler], [input]],
  buffer: [[duration, { maxSize: size }, scheduler], [input]],
  windowCount: [[size, number]],
  rateLimit: [[size, duration, { highWaterMark: mark }, scheduler]],
  withBackpressure: [
    [
      {
        strategy: choice('drop'),
        bufferSize: size,
        shouldApplyBackpressure: optionalCallback,
        onDrop: optionalCallback,
        recheckInterval: size,
        scheduler,
      },
    ],
    [new Slot({ strategy: 'drop' }, types(undefined, 'drop'))],
  ],
  observeOn: [
    [scheduler, number],
    [scheduler, { delay: number, bufferSize: size }],
  ],
  subscribeOn: [[scheduler, number]],
  lines: [[{ encoding: choice('utf-8'), maxLineLength: size }]],
  parallelMap: [[new Slot(m.task('node:path', 'basename'), types(undefined, m.noop)), concurrency]],
  ofType: [
    [
      new Slot(
        Number,
        types(undefined, () => true),
      ),
    ],
  ],
  // They take no argument, or any value.
  ...each(
    'ignoreElements isEmpty toArray pairwise materialize dematerialize switchAll exhaustAll defaultIfEmpty startWith endWith',
  ),
  // As in RxJS, a source that is not a stream counts as one that failed.
  ...each('onErrorResumeNext onErrorResumeNextWith'),
};

const isNested = (value) => Array.isArray(value) || value?.constructor === Object;

function rightly(shape) {
  if (shape instanceof Slot) return shape.right;
  if (!isNested(shape)) return shape;
  return Object.assign(
    shape.constructor(),
    ...Object.keys(shape).map((key) => ({ [key]: rightly(shape[key]) })),
  );
}

/** Each way to get exactly one slot wrong. */
function wrongly(shape) {
  if (shape instanceof Slot) return shape.wrong;
  if (!isNested(shape)) return [];
  return Object.keys(shape).flatMap((key) =>
    wrongly(shape[key]).map(([value, kind]) => [Object.assign(rightly(shape), { [key]: value }), kind]),
  );
}

it('has the signatures of every operator', () => {
  expect(forms.map(({ name }) => name).filter((name) => !(name in signatures))).toEqual([]);
});

describe.each(Object.entries(signatures).filter(([, calls]) => calls.length > 0))('%s', (name, calls) => {
  it('refuses a wrong argument at the call, by name', () => {
    const operator = m[name];
    for (const call of calls) {
      operator(...rightly(call));
      for (const [args, kind] of wrongly(call)) {
        const attempt = expect(() => operator(...args), inspect(args, { depth: 1 }));
        attempt.toThrow(kind);
        // `flatMap` is `mergeMap` under another name.
        attempt.toThrow(new RegExp(`^${operator.name}: `));
      }
    }
  });
});
