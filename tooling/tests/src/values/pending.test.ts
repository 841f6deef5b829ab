import {
  batch,
  catchError,
  combine,
  computed,
  concatMap,
  debounce,
  effect,
  EMPTY,
  map,
  merge,
  mergeMap,
  type ReadonlyReflex,
  resource,
  scan,
  scope,
  Subject,
  switchMap,
  timer,
  toReflex,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { after, doubleOrThrow, record, useFakeTime, valuesOf } from './record';

const unhandled = useFakeTime();
const down = new Error('down');

/** What an effect sees of a value: its error or its value, with `…` while it is pending. */
function states(value: ReadonlyReflex<unknown>): string[] {
  const seen: string[] = [];
  effect(() => seen.push(`${value.error?.message ?? value.value ?? ''}${value.pending ? '…' : ''}`));
  return seen;
}

const load = (n: number) => after(10, n < 0 ? down : n);

describe('pending', () => {
  it.each([
    ['resource', (n) => resource(() => load(n.value))],
    ['an async map', (n) => map(n, load)],
    ['switchMap', (n) => switchMap(n, load)],
    ['mergeMap', (n) => mergeMap(n, load)],
    ['concatMap', (n) => concatMap(n, load)],
    ['switchMap to a stream', (n) => switchMap(n, (x: number) => timer(5).pipe(concatMap(() => load(x))))],
    ['a tracked value below', (n) => ((above) => computed(() => above.value))(map(n, load))],
    ['explicit values below', (n) => map(combine([map(n, load)]), ([x]) => x)],
    ['stateful values below', (n) => merge([scan(map(n, load), (_, x) => x)])],
    ['a followed value', (n) => ((inner) => switchMap(valuesOf(0)[0], () => inner))(map(n, load))],
  ])('ends in the same step as the result or the error comes: %s', async (_, derive) => {
    const [n] = valuesOf(1);
    const seen = states(derive(n));
    for (const x of [1, 2, -1, 3]) {
      n.setValue(x);
      await vi.runAllTimersAsync();
    }
    expect(seen).toEqual(['…', '1', '1…', '2', '2…', 'down', 'down…', '3']);
  });

  it.each([
    ['switchMap', switchMap, undefined, ['…', '10']],
    ['mergeMap', mergeMap, undefined, ['…', '10', '30']],
    ['an ordered mergeMap', mergeMap, { ordered: true }, ['…', '30…', '10']],
    ['concatMap', concatMap, undefined, ['…', '30…', '10']],
  ])('of %s is about the latest input', async (_, flatten, options, expected) => {
    const [n] = valuesOf(30);
    const seen = states((flatten as typeof mergeMap)(n, (ms) => after(ms, ms), options));
    n.setValue(10);
    await vi.runAllTimersAsync();
    expect(seen).toEqual(expected);
  });

  it('ends with an inner that gives nothing, a projection that throws, or disposal', async () => {
    const [n] = valuesOf(1);
    const value = switchMap(n, (x) => timer(doubleOrThrow(x)).pipe(switchMap(() => EMPTY)));
    const seen = states(value);
    await vi.runAllTimersAsync();
    [2, -1, 3].forEach(n.setValue);
    value.dispose();
    expect(seen).toEqual(['…', '', '…', 'negative', 'negative…', 'negative']);
  });

  it('covers a promise in toReflex and catchError, but not a stream in toReflex or a timer', async () => {
    const [n] = valuesOf(0);
    const values = [
      toReflex(load(1), 0),
      catchError(n, () => load(1)),
      toReflex(new Subject(), 0),
      debounce(n, 10),
    ];
    n.setValue(1);
    n.setError(down);
    expect(values.map((value) => value.pending)).toEqual([true, true, false, false]);
    await vi.runAllTimersAsync();
    expect(values.map((value) => value.pending)).toEqual([false, false, false, false]);
  });

  it('is right with no observer, and disturbs nothing that does not read it', async () => {
    const [n] = valuesOf(1);
    const sign = resource(() => load(Math.sign(n.value)));
    const compute = vi.fn(() => sign.value);
    const below = computed(compute);
    const label = computed(() => (sign.pending ? 'busy' : 'idle'));
    await vi.runAllTimersAsync();
    const seen = record(sign);
    expect(below.pending).toBe(false);
    n.setValue(2);
    expect([below.pending, label.value, label.pending]).toEqual([true, 'busy', false]);
    await vi.runAllTimersAsync();
    expect([below.pending, seen, compute.mock.calls.length]).toEqual([false, [1], 1]);
  });
});

describe('resource', () => {
  function loader(read: () => number) {
    const signals: AbortSignal[] = [];
    const value = resource(async ({ signal }) => {
      signals.push(signal);
      const n = read();
      await after(n, 0);
      signal.throwIfAborted();
      return n;
    });
    return { value, aborted: () => signals.map((signal) => signal.aborted) };
  }

  it('aborts an overtaken call, and ignores its outcome', async () => {
    const [n] = valuesOf(30);
    const { value, aborted } = loader(() => n.value);
    const seen = states(value);
    n.setValue(10);
    await vi.runAllTimersAsync();
    batch(() => [5, 6].forEach(n.setValue));
    await vi.runAllTimersAsync();
    expect([seen, aborted(), unhandled]).toEqual([['…', '10', '10…', '6'], [true, false, false], []]);
  });

  it('follows only what it read before its first await', async () => {
    const [early, late] = valuesOf(1, 1);
    const seen = record(resource(async () => (await load(early.value)) + late.value));
    for (const value of [late, late, early]) {
      value.update((x) => x + 1);
      await vi.runAllTimersAsync();
    }
    expect(seen).toEqual([undefined, 3, 5]);
  });

  it('calls again on reload, which may clear an error', async () => {
    const answers = [-1, 1];
    const value = resource(() => load(answers.shift()!));
    const { reload } = value;
    const seen = states(value);
    await vi.runAllTimersAsync();
    reload();
    await vi.runAllTimersAsync();
    expect(seen).toEqual(['…', 'down', 'down…', '1']);
  });

  it('takes a plain result or a throw at once', () => {
    const [n] = valuesOf(1);
    const seen = states(resource(() => doubleOrThrow(n.value)));
    [-1, 1].forEach(n.setValue);
    expect(seen).toEqual(['2', 'negative', '2']);
  });

  it('fails with a source, and drops a call that was made meanwhile', async () => {
    const [n, extra] = valuesOf(10, 0);
    const { value, aborted } = loader(() => n.value + extra.value);
    const seen = states(value);
    await vi.runAllTimersAsync();
    n.setError(down);
    extra.setValue(1);
    await vi.runAllTimersAsync();
    n.setValue(20);
    await vi.runAllTimersAsync();
    expect([seen, aborted(), unhandled]).toEqual([
      ['…', '10', 'down', '10…', '21'],
      [false, true, false],
      [],
    ]);
  });

  it('aborts on disposal, and then calls no more', async () => {
    const [n] = valuesOf(10);
    let made!: ReturnType<typeof loader>;
    scope(() => (made = loader(() => n.value)))();
    n.setValue(20);
    made.value.reload();
    await vi.runAllTimersAsync();
    expect([states(made.value), made.aborted(), unhandled]).toEqual([[''], [true], []]);
  });
});
