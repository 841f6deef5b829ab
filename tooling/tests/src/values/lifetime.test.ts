import {
  buffer,
  catchError,
  combine,
  computed,
  debounce,
  effect,
  filter,
  interval,
  map,
  merge,
  Observable,
  type ReadonlyReflex,
  reflex,
  resource,
  sample,
  scan,
  scope,
  share,
  Subject,
  switchMap,
  throttle,
  toReflex,
  withBackpressure,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { survivors } from '../endings/collection';
import { after, record, useFakeTime } from './record';

useFakeTime();

/** Gives `use` a callback, and tells whether anything still holds on to that callback afterwards. */
async function isRetained(use: (callback: (n: number) => number) => void): Promise<boolean> {
  const weak = ((callback: (n: number) => number) => (use(callback), new WeakRef(callback)))((n) => n);
  return (await survivors([['callback', weak]])).length > 0;
}

describe('while its source lives', () => {
  const source = reflex({ initialValue: 1 });

  it('a map that nothing observes is collected', async () => {
    expect(await isRetained((callback) => map(source, callback))).toBe(false);
  });

  it('a graph is collected after its last subscriber has left', async () => {
    const use = (callback: (n: number) => number) => {
      const stop = combine([map(source, callback), source]).subscribe();
      source.update((n) => n + 1);
      stop();
    };
    expect(await isRetained(use)).toBe(false);
  });

  it('a tracked value is collected if it was only read, or once no run reads it', async () => {
    expect(await isRetained((callback) => computed(() => callback(source.value)).value)).toBe(false);
    const shown = reflex<ReadonlyReflex<number>>({ initialValue: source });
    effect(() => shown.value.value);
    const show = (callback: (n: number) => number) => shown.setValue(computed(() => callback(source.value)));
    expect(await isRetained(show)).toBe(true);
    expect(await isRetained((callback) => (show(callback), shown.setValue(source)))).toBe(false);
  });

  it.each([
    ['a subscriber', (callback) => source.subscribe(callback)],
    ['a subscriber of a map', (callback) => map(source, callback).subscribe()],
    ['an effect', (callback) => effect(() => callback(source.value))],
    ['a scope', (callback) => scope(() => scan(source, callback))],
  ])('the disposer of %s keeps nothing once it has been called', async (_, start) => {
    const kept: (() => void)[] = [];
    expect(await isRetained((callback) => kept[kept.push(start(callback)) - 1]())).toBe(false);
    expect(kept).toHaveLength(1);
  });

  it('an observed map, an async map and a scan are kept', async () => {
    expect(await isRetained((callback) => map(source, callback).subscribe())).toBe(true);
    expect(await isRetained((callback) => map(source, (n) => Promise.resolve(callback(n))))).toBe(true);
    expect(await isRetained((callback) => scan(source, callback))).toBe(true);
  });

  it('a disposed scope leaves nothing attached, and no timer', async () => {
    const use = (callback: (n: number) => number) => {
      const dispose = scope(() => {
        const held = map(source, callback);
        const values: ReadonlyReflex<unknown>[] = [
          filter(held, Boolean),
          scan(held, (a, b) => a + b),
          debounce(held, 10),
          throttle(held, 10),
          sample(held, 10),
          buffer(held, 10),
          merge([held]),
          catchError(held, () => 0),
          switchMap(source, () => held),
          map(held, (n) => Promise.resolve(n)),
          withBackpressure(held, { strategy: 'drop' }),
          toReflex(interval(10), 0),
          toReflex(interval(10), 0, { lazy: true }),
          computed(() => held.value),
          resource(() => Promise.resolve(held.value)),
        ];
        for (const value of values) value.subscribe();
        source.subscribe(callback);
        effect(() => held.value);
        source.pipe(debounce(10)).subscribe(callback);
        scope(() => interval(10).subscribe(callback));
      });
      source.update((n) => n + 1);
      dispose();
    };
    expect(await isRetained(use)).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('dispose', () => {
  it('keeps the last value for good', async () => {
    const n = reflex({ initialValue: 1 });
    const values = [map(n, Number), scan(n, (a, b) => a + b), map(n, (x) => after(10, x))];
    n.setValue(2);
    for (const value of values) value.dispose();
    n.setValue(3);
    await vi.runAllTimersAsync();
    expect(values.map(record)).toEqual([[2], [3], [undefined]]);
  });

  it('runs at the end of a using block', () => {
    const keys = new Subject<string>();
    {
      using key = toReflex(keys, '');
      expect([key.value, keys.observed]).toEqual(['', true]);
    }
    expect(keys.observed).toBe(false);
  });

  it.each([map, filter])("may be called by the value's own callback", (operator) => {
    const n = reflex({ initialValue: 1 });
    const callback = vi.fn((x: number) => (x > 1 && value.dispose(), true));
    const value: ReadonlyReflex<unknown> = (operator as typeof map)(n, callback);
    record(value);
    [2, 3].forEach(n.setValue);
    expect(callback).toHaveBeenCalledTimes(2);
  });
});

describe('scope', () => {
  it('disposes what was made when its callback throws', () => {
    const keys = new Subject<string>();
    const setUp = () => {
      toReflex(keys, '');
      throw new Error('set-up');
    };
    expect(() => scope(setUp)).toThrow('set-up');
    expect(keys.observed).toBe(false);
  });

  it('does not take what other subscribers make in answer to its writes', () => {
    const [n, keys] = [reflex({ initialValue: 0 }), new Subject<string>()];
    n.subscribe((x) => x && keys.subscribe());
    scope(() => n.setValue(1))();
    expect(keys.observed).toBe(true);
  });

  it('leaves a shared stream to its other subscribers', () => {
    const n = reflex({ initialValue: 0 });
    const shared = new Observable<number>((subscriber) => n.subscribe(subscriber)).pipe(share());
    const dispose = scope(() => shared.subscribe());
    const seen: number[] = [];
    shared.subscribe((x) => seen.push(x));
    dispose();
    n.setValue(1);
    expect(seen).toEqual([1]);
  });
});
