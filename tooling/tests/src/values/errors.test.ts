import {
  catchError,
  combine,
  concatMap,
  debounce,
  filter,
  firstValueFrom,
  from,
  map,
  merge,
  mergeMap,
  of,
  reflex,
  scan,
  Subject,
  switchMap,
  throwError,
  toReflex,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { after, doubleOrThrow, record, useFakeTime } from './record';

const unhandled = useFakeTime();
const down = new Error('down');

describe('an error is a state', () => {
  it('reaches derived values, keeps their last value, and is cleared by an equal one', () => {
    const n = reflex({ initialValue: 1 });
    const pair = combine([map(n, doubleOrThrow), n]);
    const [own, derived] = [record(n), record(pair)];
    n.setError(down);
    expect([pair.value, pair.error, n.value, n.error]).toEqual([[2, 1], down, 1, down]);
    n.setValue(1);
    expect([own, derived, pair.error]).toEqual([[1, '!down', 1], [[2, 1], '!down', [2, 1]], undefined]);
  });

  it('gives a late subscriber the last good value, if there is one, and then the error', () => {
    const n = reflex({ initialValue: 1 });
    const doubled = map(n, doubleOrThrow);
    n.setValue(-1);
    expect([record(doubled), record(map(n, doubleOrThrow))]).toEqual([[2, '!negative'], ['!negative']]);
  });

  it('leaves scan its total and its index', () => {
    const n = reflex({ initialValue: 1 });
    const seen = record(scan(n, (log, x, index) => `${log} ${index}:${doubleOrThrow(x)}`, ''));
    n.setValue(-1);
    n.setError(down);
    n.setValue(2);
    expect(seen).toEqual([' 0:2', '!negative', '!down', ' 0:2 2:4']);
  });

  it('ends below a filter without counting the old value again', () => {
    const n = reflex({ initialValue: 2 });
    const even = filter(n, (x) => doubleOrThrow(x) % 4 === 0);
    const seen = record(scan(map(even, Number), (sum, x) => sum + x, 0));
    [-1, 3, 4].forEach(n.setValue);
    expect(seen).toEqual([2, '!negative', 2, 6]);
  });

  it("comes back when it was hidden by a source's error, and its cause remains", () => {
    const n = reflex({ initialValue: -1 });
    const seen = record(
      map(
        filter(n, (x) => x < 0),
        (x) => doubleOrThrow(x!),
      ),
    );
    n.setError(down);
    n.setValue(1);
    expect(seen).toEqual(['!negative', '!down', '!negative']);
  });

  it('is not hidden by a pending debounce, whose value still arrives', () => {
    const n = reflex({ initialValue: 0 });
    const settled = debounce(n, 100);
    const seen = record(settled);
    n.setValue(1);
    n.setError(down);
    vi.advanceTimersByTime(100);
    expect([settled.value, settled.error]).toEqual([1, down]);
    n.setValue(2);
    vi.advanceTimersByTime(100);
    expect(seen).toEqual([0, '!down', 1, 2]);
  });

  it("restarts an operator that its own selector's error ended", () => {
    const n = reflex({ initialValue: 0 });
    const seen = record(debounce(n, (x) => of(doubleOrThrow(x))));
    [-1, 1].forEach(n.setValue);
    expect(seen).toEqual([0, '!negative', 1]);
  });

  it.each([
    ['mergeMap', mergeMap, [undefined, '!down', 'slow', 'last']],
    ['concatMap', concatMap, [undefined, 'slow', '!down', 'last']],
  ])('in one inner of %s leaves the others running', async (_, flatten, expected) => {
    const job = reflex<[number, unknown]>({ initialValue: [20, 'slow'] });
    const seen = record((flatten as typeof mergeMap)(job, ([ms, result]) => after(ms, result)));
    job.setValue([10, down]);
    job.setValue([30, 'last']);
    await vi.runAllTimersAsync();
    expect(seen).toEqual(expected);
  });

  it('comes from a projection that throws or returns no input, and from a followed value', () => {
    const inner = reflex({ initialValue: 'a' });
    const n = reflex({ initialValue: -1 });
    const seen = record(switchMap(n, (x) => (doubleOrThrow(x) ? inner : (5 as never))));
    [0, 1].forEach(n.setValue);
    inner.setError(down);
    inner.setValue('a');
    expect(seen).toEqual(['!negative', expect.stringContaining('but got 5'), 'a', '!down', 'a']);
  });

  it('in merge is cleared by the next value of any source', () => {
    const [a, b] = [reflex({ initialValue: 'a' }), reflex({ initialValue: 'b' })];
    const seen = record(merge([a, b]));
    b.setError(down);
    a.setValue('c');
    expect(seen).toEqual(['a', '!down', 'c']);
  });

  it('comes from the stream of toReflex', () => {
    const failed = toReflex(
      throwError(() => down),
      0,
    );
    expect([failed.value, failed.error]).toEqual([0, down]);
  });

  it('is final in a stream', async () => {
    const n = reflex({ initialValue: 1 });
    const seen: unknown[] = [];
    n.pipe(map(String)).subscribe({ next: (x) => seen.push(x), error: (error) => seen.push(error) });
    from(n).subscribe({ next: (x) => seen.push(x), error: (error) => seen.push(error) });
    n.pipe().subscribe({ next: (x) => seen.push(x), error: (error) => seen.push(error) });
    n.setError(down);
    await expect(firstValueFrom(n)).rejects.toBe(down);
    await expect(n[Symbol.asyncIterator]().next()).rejects.toBe(down);
    n.setValue(2);
    expect(seen).toEqual(['1', 1, 1, down, down, down]);
  });
});

describe('catchError', () => {
  it.each([
    [1, [-1, 2], [2, 0, 4]],
    [-1, [2], [0, 4]],
  ])('shows a plain fallback until the source recovers, from %i', (initialValue, writes, expected) => {
    const n = reflex({ initialValue });
    const seen = record(catchError(map(n, doubleOrThrow), () => 0));
    writes.forEach(n.setValue);
    vi.runAllTimers();
    expect([seen, unhandled]).toEqual([expected, []]);
  });

  it('takes arrays and strings as plain values', () => {
    const failed = map(reflex({ initialValue: -1 }), doubleOrThrow);
    expect([catchError(failed, () => [1, 2]).value, catchError(failed, () => 'no').value]).toEqual([
      [1, 2],
      'no',
    ]);
  });

  it('follows a cache while an async search fails', async () => {
    const query = reflex({ initialValue: 'bad' });
    const cache = reflex({ initialValue: 'cached' });
    const results = map(query, (q) => after(10, q === 'bad' ? down : `found ${q}`));
    const seen = record(catchError(results, () => cache));
    await vi.runAllTimersAsync();
    cache.setValue('newer');
    query.setValue('mill');
    await vi.runAllTimersAsync();
    cache.setValue('ignored');
    expect([seen, unhandled]).toEqual([[undefined, 'cached', 'newer', 'found mill'], []]);
  });

  it('lets a fallback stream go when the source recovers', () => {
    const n = reflex({ initialValue: 1 });
    const fallback = new Subject<number>();
    const safe = catchError(n, () => fallback);
    n.setError(down);
    fallback.next(7);
    expect([safe.value, safe.error, fallback.observed]).toEqual([7, undefined, true]);
    n.setValue(1);
    expect([safe.value, fallback.observed]).toEqual([1, false]);
  });

  it('fails while its handler throws', () => {
    const n = reflex({ initialValue: 1 });
    const seen = record(catchError(n, () => doubleOrThrow(-1)));
    n.setError(down);
    n.setValue(2);
    expect(seen).toEqual([1, '!negative', 2]);
  });
});

describe('an error that nothing handles', () => {
  it('is reported once, however many values it reaches', () => {
    const n = reflex({ initialValue: 1 });
    for (const value of [n, map(n, String), filter(n, Boolean)]) value.subscribe(() => undefined);
    n.setError(down);
    vi.runAllTimers();
    expect(unhandled).toEqual([down]);
  });

  it('is not reported once it has been read', () => {
    const failed = map(reflex({ initialValue: -1 }), doubleOrThrow);
    expect(failed.error).toEqual(new Error('negative'));
    vi.runAllTimers();
    expect(unhandled).toEqual([]);
  });

  it('does not arise in an inner that switchMap is leaving', () => {
    const n = reflex({ initialValue: 1 });
    const seen = record(switchMap(n, (x) => (x < 0 ? of('none') : map(n, doubleOrThrow))));
    n.setValue(-1);
    vi.runAllTimers();
    expect([seen, unhandled]).toEqual([[2, 'none'], []]);
  });
});

it.each([
  ['switchMap', switchMap],
  ['mergeMap', mergeMap],
  ['concatMap', concatMap],
])('%s names itself if its projection gives no stream, and goes on', (name, operator) => {
  const n = reflex({ initialValue: 1 });
  const result = operator(n, (x) => (x === 2 ? x : [x]));
  n.setValue(2);
  expect(result.error.message).toMatch(new RegExp(`^${name}: a stream input must be .* but got 2$`));
  expect([result.value, result.pending]).toEqual([1, false]);
  n.setValue(3);
  expect([result.value, result.error]).toEqual([3, undefined]);
});
