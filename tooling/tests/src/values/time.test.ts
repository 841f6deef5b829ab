import {
  BackpressureError,
  batch,
  buffer,
  catchError,
  combine,
  concatMap,
  debounce,
  filter,
  isReflex,
  lastValueFrom,
  map,
  merge,
  mergeMap,
  type Observable,
  of,
  reflex,
  sample,
  scan,
  switchMap,
  throttle,
  toArray,
  withBackpressure,
  VirtualTimeScheduler,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { after, record, useFakeTime } from './record';

const unhandled = useFakeTime();

/** Makes each write at its time, and returns what a subscriber saw as `value@time`. */
function timeline(value: Observable<unknown>, write: (n: number) => void, writes: [n: number, at: number][]) {
  const start = Date.now();
  const seen: string[] = [];
  value.subscribe((x) => seen.push(`${JSON.stringify(x)}@${Date.now() - start}`));
  for (const [n, at] of writes) setTimeout(write, at, n);
  vi.runAllTimers();
  return seen;
}

describe('rate operators', () => {
  const writes: [number, number][] = [
    [1, 10],
    [2, 50],
    [3, 60],
  ];

  it('throttle is responsive unless told otherwise', () => {
    const n = reflex({ initialValue: 0 });
    expect(timeline(throttle(n, 100), n.setValue, writes)).toEqual(['0@0', '1@10', '3@100']);
    expect(timeline(throttle(n, 100, 'both'), n.setValue, writes.slice(0, 2))).toEqual(['3@0', '2@100']);
  });

  it('throttle lets at most two through in a window, and ends on the last write', () => {
    const n = reflex({ initialValue: 0 });
    const seen = timeline(
      throttle(n, 100),
      n.setValue,
      Array.from({ length: 1000 }, (_, i) => [i + 1, i + 1]),
    );
    const windows = seen.map((entry) => Math.floor(Number(entry.split('@')[1]) / 100));
    expect(windows.filter((window, index) => window === windows[index + 2])).toEqual([]);
    expect(seen.at(-1)).toMatch(/^1000@/);
  });

  it('debounce starts at the source, with no timer, and catches up after silence', () => {
    const term = reflex({ initialValue: '' });
    const settled = debounce(term, 300);
    expect(vi.getTimerCount()).toBe(0);
    ['h', 'he', 'hey'].forEach(term.setValue);
    vi.advanceTimersByTime(299);
    expect(settled.value).toBe('');
    vi.advanceTimersByTime(1);
    expect(settled.value).toBe('hey');
  });

  it('sample catches up on a grid', () => {
    const n = reflex({ initialValue: 0 });
    expect(timeline(sample(n, 40), n.setValue, writes)).toEqual(['0@0', '1@40', '3@80']);
  });

  it('buffer starts empty, and collects later values only', () => {
    const n = reflex({ initialValue: 0 });
    expect(timeline(buffer(n, 45), n.setValue, writes)).toEqual(['[]@0', '[1,2]@55', '[3]@105']);
  });

  it('take a value on its own as the notifier', () => {
    const [n, tick] = [reflex({ initialValue: 0 }), reflex({ initialValue: 0 })];
    const seen: number[] = [];
    n.pipe(sample(tick)).subscribe((x) => seen.push(x));
    const [sampled, batches] = [sample(n, tick), buffer(n, tick)];
    [1, 2].forEach(n.setValue);
    expect([sampled.value, batches.value]).toEqual([0, []]);
    tick.setValue(1);
    expect([seen, sampled.value, batches.value]).toEqual([[0, 2], 2, [1, 2]]);
  });
});

describe('async projections', () => {
  it('map holds the result of the latest call, observed or not', async () => {
    const ms = reflex({ initialValue: 30 });
    const project = vi.fn((x: number) => after(x, x === 20 ? new Error('outdated') : x));
    const result = map(ms, project);
    [20, 10].forEach(ms.setValue);
    expect(result.value).toBeUndefined();
    await vi.runAllTimersAsync();
    expect([result.value, result.error, project.mock.calls.length, unhandled]).toEqual([
      10,
      undefined,
      3,
      [],
    ]);
  });

  it('map takes a callback that is only sometimes async', async () => {
    const n = reflex({ initialValue: 0 });
    const seen = record(map(n, (x) => (x % 2 ? after(10, x) : x)));
    [1, 2].forEach(n.setValue);
    await vi.runAllTimersAsync();
    n.setValue(3);
    await vi.runAllTimersAsync();
    expect(seen).toEqual([0, 2, 3]);
  });

  it('a first result of undefined is no change', async () => {
    const seen = record(map(reflex({ initialValue: 0 }), () => after(10, undefined)));
    await vi.runAllTimersAsync();
    expect(seen).toEqual([undefined]);
  });

  it('a search box aborts the request that it no longer needs', async () => {
    const signals: AbortSignal[] = [];
    const search = (q: string, signal: AbortSignal) => (signals.push(signal), after(500, `found ${q}`));
    const term = reflex({ initialValue: '' });
    const results = switchMap(debounce(term, 300), (q, _, { signal }) => search(q, signal));
    const seen = record(catchError(results, () => 'cache'));
    term.setValue('mill');
    await vi.runAllTimersAsync();
    expect([seen, signals.map((signal) => signal.aborted)]).toEqual([
      [undefined, 'found mill'],
      [true, false],
    ]);
  });

  it('a promised value is followed', async () => {
    const inner = reflex({ initialValue: 'a' });
    const seen = record(switchMap(reflex({ initialValue: 0 }), () => after(10, inner)));
    await vi.runAllTimersAsync();
    inner.setValue('b');
    expect(seen).toEqual([undefined, 'a', 'b']);
  });

  it('switchMap onto a deeper value has no glitch', () => {
    const n = reflex({ initialValue: 0 });
    const deep = map(
      scan(map(n, Number), (_, x) => x, 0),
      (x) => x * 100,
    );
    const seen = record(combine([n, switchMap(n, (x) => (x % 2 ? deep : n))]));
    [1, 2, 3].forEach(n.setValue);
    expect(seen).toEqual([
      [0, 0],
      [1, 100],
      [2, 2],
      [3, 300],
    ]);
  });

  it.each([
    ['switchMap', switchMap, ['a', 'b', 'B']],
    ['concatMap', concatMap, ['a', 'b', 'B']],
    ['mergeMap', mergeMap, ['a', 'b', 'A', 'B']],
  ])('%s follows inner values', (_, flatten, expected) => {
    const inners = [reflex({ initialValue: 'a' }), reflex({ initialValue: 'b' })];
    const index = reflex({ initialValue: 0 });
    const seen = record((flatten as typeof switchMap)(index, (i) => inners[i]));
    index.setValue(1);
    inners[0].setValue('A');
    inners[1].setValue('B');
    expect(seen).toEqual(expected);
  });

  it('concatMap waits for a promise, and not for the value that it gives', async () => {
    const n = reflex({ initialValue: 0 });
    const seen = record(concatMap(n, (x) => after(10, reflex({ initialValue: x }))));
    [1, 2].forEach(n.setValue);
    await vi.advanceTimersByTimeAsync(10);
    expect(seen).toEqual([undefined, 0]);
    await vi.runAllTimersAsync();
    expect(seen).toEqual([undefined, 0, 1, 2]);
  });

  it('concatMap runs 100,000 waiting inner values without overflowing the stack', async () => {
    const n = reflex({ initialValue: 0 });
    const last = concatMap(n, (x) => (x === 0 ? after(10, 0) : reflex({ initialValue: x })));
    for (let x = 1; x <= 100_000; x++) n.setValue(x);
    await vi.runAllTimersAsync();
    expect(last.value).toBe(100_000);
  });
});

describe('withBackpressure', () => {
  it('counts the current value while an async subscriber is busy with it', () => {
    const n = reflex({ initialValue: 0 });
    const controlled = withBackpressure(n, { strategy: 'error', bufferSize: 2 });
    controlled.subscribe(() => new Promise(() => {}));
    expect(controlled.getBufferSize()).toBe(1);
    n.setValue(1);
    expect(() => n.setValue(2)).toThrow(BackpressureError);
    controlled.dispose();
  });

  const strategies = ['drop', 'buffer', 'sliding', 'error'] as const;

  it.each([
    ['drop', [0], 0, 0],
    ['buffer', [0, 1, 2], 2, 0],
    ['sliding', [0, 2, 3], 2, 0],
    ['error', [0], 0, 3],
  ] as const)('%s, paused and resumed', (strategy, expected, size, throws) => {
    const n = reflex({ initialValue: 0 });
    const [controlled, unobserved] = [0, 1].map(() => withBackpressure(n, { strategy, bufferSize: 2 }));
    const [seen, others] = [record(controlled), record(n)];
    const errors: unknown[] = [];
    controlled.pause();
    unobserved.pause();
    for (const x of [1, 2, 3]) {
      try {
        n.setValue(x);
      } catch (error) {
        errors.push(error);
      }
    }
    expect([controlled.isPaused(), controlled.getBufferSize(), unobserved.getBufferSize()]).toEqual([
      true,
      size,
      size,
    ]);
    controlled.resume();
    unobserved.resume();
    expect([seen, controlled.getBufferSize(), unobserved.getBufferSize()]).toEqual([expected, 0, 0]);
    expect([others, errors]).toEqual([[0, 1, 2, 3], new Array(throws).fill(new BackpressureError())]);
    n.setValue(4);
    expect(seen.at(-1)).toBe(4);
  });

  it.each(strategies)('%s loses nothing to a synchronous subscriber, even one that writes', (strategy) => {
    const n = reflex({ initialValue: 0 });
    const controlled = withBackpressure(n, { strategy, bufferSize: 1 });
    const seen = record(controlled);
    controlled.subscribe((x) => n.setValue(Math.min(x, 10)));
    [1, 2, 15].forEach(n.setValue);
    expect([seen, controlled.getStats().dropped]).toEqual([[0, 1, 2, 15, 10], 0]);
  });

  it('delivers each waiting value by itself when it is resumed inside a batch', () => {
    const n = reflex({ initialValue: 0 });
    const controlled = withBackpressure(n, { strategy: 'buffer', bufferSize: 20_000 });
    const seen = record(controlled);
    controlled.pause();
    for (let x = 1; x <= 20_000; x++) n.setValue(x);
    batch(() => controlled.resume());
    expect(seen).toHaveLength(20_001);
  });

  it.each([
    ['a subscriber', (value: Observable<number>) => value],
    ['a subscriber of a map', (value: Observable<number>) => map(value, Number)],
    ['a subscriber of a stream', (value: Observable<number>) => value.pipe(map(Number))],
  ])('waits for the promise of %s', async (_, view) => {
    const n = reflex({ initialValue: 0 });
    const controlled = withBackpressure(n, { strategy: 'sliding', bufferSize: 3 });
    const seen: number[] = [];
    view(controlled).subscribe((x): unknown => after(10, seen.push(x)));
    await vi.runAllTimersAsync();
    [1, 2, 3, 4, 5].forEach(n.setValue);
    expect([seen, controlled.getBufferSize()]).toEqual([[0, 1], 3]);
    await vi.runAllTimersAsync();
    expect(seen).toEqual([0, 1, 4, 5]);
  });

  it('stands in a pipe on a value', () => {
    const position = reflex({ initialValue: 0 });
    const stream = position.pipe(
      withBackpressure({ strategy: 'sliding', bufferSize: 2 }),
      sample(16),
      map((x) => x * 2),
    );
    expect(
      timeline(stream, position.setValue, [
        [1, 20],
        [2, 30],
      ]),
    ).toEqual(['0@16', '4@32']);
  });
});

describe('a plain stream first gives a stream', () => {
  const source = of(1, 2);
  it.each<[string, Observable<unknown>, unknown[]]>([
    ['map', map(source, (n, index) => n + index), [1, 3]],
    ['filter', filter(source, (n) => n > 1), [2]],
    ['scan', scan(source, (a, b) => a + b, 10), [11, 13]],
    ['debounce', debounce(source, 10), [2]],
    ['throttle', throttle(source, 10), [1]],
    ['sample', sample(source, 10, { emitLast: true }), [2]],
    ['buffer', buffer(source, 10), [[1, 2]]],
    ['switchMap', switchMap(source, (n) => [n, n]), [1, 1, 2, 2]],
    ['mergeMap', mergeMap(source, (n) => [n], 1), [1, 2]],
    ['concatMap', concatMap(source, (n) => [n]), [1, 2]],
    ['catchError', catchError(source, () => [0]), [1, 2]],
    ['withBackpressure', withBackpressure(source, { strategy: 'drop' }), [1, 2]],
    ['merge of no values', merge([]), []],
    ['merge of an array of numbers', merge([1, 2]), [1, 2]],
  ])('%s', async (_, stream, expected) => {
    expect(isReflex(stream)).toBe(false);
    expect(await lastValueFrom(stream.pipe(toArray()))).toEqual(expected);
  });
});

it.each([
  ['sample', sample, [0, 3]],
  ['buffer', buffer, [[], [1, 2, 3]]],
  ['throttle', throttle, [0, 1, 3]],
])('%s takes a scheduler straight after the milliseconds', (_, operator, expected) => {
  const scheduler = new VirtualTimeScheduler();
  const n = reflex({ initialValue: 0 });
  const seen = record((operator as typeof sample)(n, 100, scheduler));
  [1, 2, 3].forEach(n.setValue);
  scheduler.advanceBy(100);
  expect(seen).toEqual(expected);
});
