import {
  type BackpressureCapable,
  type BackpressureControls,
  type BackpressureOptions,
  BackpressureStrategy,
  asyncScheduler,
  buffer,
  catchError,
  combine,
  computed,
  concatMap,
  debounce,
  type Disposer,
  effect,
  filter,
  map,
  merge,
  mergeMap,
  type Observable,
  of,
  type ReadonlyReflex,
  type Reflex,
  reflex,
  resource,
  sample,
  scan,
  type Subscription,
  switchMap,
  throttle,
  toReflex,
  untracked,
  withBackpressure,
} from 'millrace';
import type { Readable } from 'svelte/store';
import { expectTypeOf } from 'vitest';

const n = reflex({ initialValue: 1 });
const s = reflex({ initialValue: 'x' });
const either = reflex<number | string | null>({ initialValue: null });
const stream = of(1, 2);

// What is current from creation is never undefined.
expectTypeOf(n).toEqualTypeOf<Reflex<number>>();
expectTypeOf(map(n, (x) => x.toFixed())).toEqualTypeOf<ReadonlyReflex<string>>();
expectTypeOf(map(n, (x) => x > 0).value).toEqualTypeOf<boolean>();
expectTypeOf(scan(n, (text, x) => text + x.toFixed(), '').value).toEqualTypeOf<string>();
expectTypeOf(scan(n, (sum, x) => sum + x).value).toEqualTypeOf<number>();
expectTypeOf(debounce(n, 10).value).toEqualTypeOf<number>();
expectTypeOf(throttle(n, 10, 'both').value).toEqualTypeOf<number>();
expectTypeOf(sample(n, 10).value).toEqualTypeOf<number>();
expectTypeOf(sample(n, s).value).toEqualTypeOf<number>();
expectTypeOf(buffer(n, 10).value).toEqualTypeOf<number[]>();
expectTypeOf(merge([n, n]).value).toEqualTypeOf<number>();
expectTypeOf(merge([n, s]).value).toEqualTypeOf<number | string>();
expectTypeOf(combine([n, s]).value).toEqualTypeOf<[number, string]>();
expectTypeOf(combine([n, n].slice()).value).toEqualTypeOf<number[]>();
expectTypeOf(computed([n, s], ([x, y]) => y.repeat(x)).value).toEqualTypeOf<string>();
expectTypeOf(switchMap(n, () => s).value).toEqualTypeOf<string>();
expectTypeOf(toReflex(stream, 0).value).toEqualTypeOf<number>();
expectTypeOf(toReflex(stream, null).value).toEqualTypeOf<number | null>();
expectTypeOf(withBackpressure(n, { strategy: 'drop' })).toEqualTypeOf<
  Reflex<number> & BackpressureControls
>();
expectTypeOf(withBackpressure(n.asReadonly(), { strategy: 'drop' })).toEqualTypeOf<
  ReadonlyReflex<number> & BackpressureControls
>();

expectTypeOf(computed(() => s.value.repeat(n.value))).toEqualTypeOf<ReadonlyReflex<string>>();
expectTypeOf(computed(() => [n.value], { equals: (a, b) => a[0] === b[0] }).value).toEqualTypeOf<number[]>();
expectTypeOf(computed([n], ([x]) => [x], { equals: (a, b) => a[0] === b[0] }).value).toEqualTypeOf<
  number[]
>();
expectTypeOf(map(n, (x) => [x], { equals: (a, b) => a[0] === b[0] }).value).toEqualTypeOf<number[]>();
expectTypeOf(effect(() => [n.value].push(1))).toEqualTypeOf<Disposer>();
expectTypeOf(untracked(() => n.pending)).toEqualTypeOf<boolean>();
expectTypeOf(toReflex(stream, 0, { lazy: true }).value).toEqualTypeOf<number>();
expectTypeOf(throttle(n, 10, asyncScheduler).value).toEqualTypeOf<number>();
expectTypeOf(sample(n, 10, asyncScheduler).value).toEqualTypeOf<number>();
expectTypeOf(buffer(n, 10, asyncScheduler).value).toEqualTypeOf<number[]>();

// Backpressure can be described without naming what flows.
const dropping: BackpressureOptions = { strategy: BackpressureStrategy.Drop };
expectTypeOf(withBackpressure(n, dropping).value).toEqualTypeOf<number>();
expectTypeOf(withBackpressure(n, dropping)).toExtend<BackpressureCapable>();
expectTypeOf<keyof BackpressureCapable>().toEqualTypeOf<'pause' | 'resume' | 'isPaused' | 'getBufferSize'>();
expectTypeOf<BackpressureStrategy.Drop>().toEqualTypeOf<'drop'>();

// What may have no result yet says so.
expectTypeOf(resource(({ signal }) => Promise.resolve(signal.aborted)).value).toEqualTypeOf<
  boolean | undefined
>();
expectTypeOf(filter(n, (x) => x > 0).value).toEqualTypeOf<number | undefined>();
expectTypeOf(filter(either, (x) => typeof x === 'string').value).toEqualTypeOf<string | undefined>();
expectTypeOf(filter(either, Boolean).value).toEqualTypeOf<number | string | undefined>();
expectTypeOf(map(n, (x) => Promise.resolve(x.toFixed())).value).toEqualTypeOf<string | undefined>();
expectTypeOf(
  switchMap(n, (x, _, { signal }) => Promise.resolve(x > 0 && signal.aborted)).value,
).toEqualTypeOf<boolean | undefined>();
expectTypeOf(mergeMap(n, () => stream, 2).value).toEqualTypeOf<number | undefined>();
expectTypeOf(concatMap(n, () => Promise.resolve(s)).value).toEqualTypeOf<string | undefined>();

// catchError gives the union.
expectTypeOf(catchError(n, () => 0).value).toEqualTypeOf<number>();
expectTypeOf(catchError(n, () => ['none']).value).toEqualTypeOf<number | string[]>();
expectTypeOf(catchError(n, () => s).value).toEqualTypeOf<number | string>();
expectTypeOf(catchError(n, () => of('x')).value).toEqualTypeOf<number | string | undefined>();

// Explicit arguments.
expectTypeOf(map<number, string>(n, String).value).toEqualTypeOf<string>();
expectTypeOf(combine<[number, string]>([n, s]).value).toEqualTypeOf<[number, string]>();
expectTypeOf(merge<number | string>([n, s]).value).toEqualTypeOf<number | string>();
expectTypeOf(switchMap<number, boolean>(n, () => of(true)).value).toEqualTypeOf<boolean | undefined>();
expectTypeOf(catchError<number, string>(n, () => s).value).toEqualTypeOf<number | string>();

// Streams stay streams.
expectTypeOf(n.pipe(map((x) => x.toFixed()))).toEqualTypeOf<Observable<string>>();
expectTypeOf(
  n.pipe(
    scan((sum, x) => sum + x, 0),
    sample(s),
    buffer(s),
  ),
).toEqualTypeOf<Observable<number[]>>();
expectTypeOf(map(stream, (x) => x.toFixed())).toEqualTypeOf<Observable<string>>();
expectTypeOf(switchMap(stream, () => s)).toEqualTypeOf<Observable<string>>();
expectTypeOf(merge(n, s)).toEqualTypeOf<Observable<number | string>>();
expectTypeOf(merge([1, 2])).toEqualTypeOf<Observable<number>>();
expectTypeOf(merge([])).toEqualTypeOf<Observable<never>>();

expectTypeOf(map(n, String)).not.toHaveProperty('setValue');
expectTypeOf(n.asReadonly()).not.toHaveProperty('setValue');
expectTypeOf(n.subscribe()).toExtend<Subscription & (() => void)>();
expectTypeOf(n).toExtend<Readable<number>>();
// @ts-expect-error -- only setValue writes
n.value = 2;
// @ts-expect-error -- a stream has no current value to combine
combine([stream]);
