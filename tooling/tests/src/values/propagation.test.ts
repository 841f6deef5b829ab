import {
  batch,
  combine,
  computed,
  debounce,
  effect,
  filter,
  map,
  merge,
  of,
  reflex,
  type ReadonlyReflex,
  resource,
  scan,
  scope,
  Subject,
  switchMap,
  take,
  toReflex,
  untracked,
  withBackpressure,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { record, useFakeTime } from './record';

const unhandled = useFakeTime();
const add = (a: number, b: number) => a + b;

function valuesAfter(value: ReadonlyReflex<unknown>, ...writes: (() => void)[]) {
  return [value.value, ...writes.map((write) => (write(), value.value))];
}

describe('a writable value', () => {
  it('gives a subscriber the current value, and then each change', () => {
    const n = reflex({ initialValue: 1 });
    const seen = record(n);
    n.setValue(1);
    n.setValue(NaN);
    n.setValue(NaN);
    n.setValue(2);
    n.update((x) => x + 1);
    expect(seen).toEqual([1, NaN, 2, 3]);
  });

  it('leaves it to equals what a change is', () => {
    const byId = reflex({ initialValue: { id: 1, n: 0 }, equals: (a, b) => a.id === b.id });
    byId.setValue({ id: 1, n: 5 });
    expect(byId.value.n).toBe(0);
    const list = reflex({ initialValue: [1], equals: () => false });
    const lengths = record(map(list, (items) => items.length));
    list.value.push(2);
    list.setValue(list.value);
    expect(lengths).toEqual([1, 2]);
  });

  it('has functions that need no this, and keep their identity', () => {
    const n = reflex({ initialValue: 1 });
    const { subscribe, setValue, update, setError } = n;
    const seen: unknown[] = [];
    subscribe(
      (x) => seen.push(x),
      (error) => seen.push(error),
    );
    setValue(2);
    update((x) => x * 2);
    setError('bad');
    expect(seen).toEqual([1, 2, 4, 'bad']);
    expect([n.subscribe, n.setValue, n.update, n.setError]).toEqual([subscribe, setValue, update, setError]);
  });

  it('has a view without setters, whose disposal does not stop it', () => {
    const n = reflex({ initialValue: 1 });
    const view = n.asReadonly();
    view.dispose();
    n.setValue(2);
    expect([view.value, 'setValue' in view]).toEqual([2, false]);
  });

  it('returns a function that is also a subscription', () => {
    const n = reflex({ initialValue: 0 });
    const next = vi.fn();
    const [teardown, removed, late] = [vi.fn(), vi.fn(), vi.fn()];
    const stops = [n.subscribe(next), n.subscribe(next), n.subscribe(next)];
    stops[0].add(teardown);
    stops[0].add(removed);
    stops[0].remove(removed);
    stops[0]();
    stops[1].unsubscribe();
    stops[2][Symbol.dispose]();
    stops[0].add(late);
    n.setValue(1);
    expect(stops.map((stop) => stop.closed)).toEqual([true, true, true]);
    expect([next, teardown, removed, late].map((fn) => fn.mock.calls.length)).toEqual([3, 1, 0, 1]);
  });

  it('unsubscribes when a signal aborts', () => {
    const n = reflex({ initialValue: 0 });
    const controller = new AbortController();
    const next = vi.fn();
    n.subscribe(next, { signal: controller.signal });
    controller.abort();
    n.subscribe(next, { signal: controller.signal });
    n.setValue(1);
    expect(next.mock.calls).toEqual([[0]]);
  });

  it('serves the other subscribers when one throws or leaves', () => {
    const n = reflex({ initialValue: 0 });
    n.subscribe((x) => {
      if (x === 0) return;
      stop();
      throw new Error('subscriber');
    });
    const next = vi.fn();
    const stop = n.subscribe(next);
    const seen = record(n);
    n.setValue(1);
    vi.runAllTimers();
    expect([next.mock.calls, seen, unhandled]).toEqual([[[0]], [0, 1], [new Error('subscriber')]]);
  });

  it('is its value in JSON', () => {
    const day = reflex({ initialValue: new Date(0) });
    record(day);
    const state = {
      day,
      list: map(day, (date) => [reflex({ initialValue: +date })]),
      none: filter(day, () => false),
    };
    expect(JSON.stringify(state)).toBe('{"day":"1970-01-01T00:00:00.000Z","list":[0]}');
  });

  it('takes the writes to a withBackpressure of it', () => {
    const n = reflex({ initialValue: 0 });
    const controlled = withBackpressure(n, { strategy: 'buffer' });
    const seen = record(controlled.asReadonly());
    controlled.pause();
    controlled.setValue(1);
    controlled.update((x) => x + 1);
    expect([n.value, controlled.value]).toEqual([2, 0]);
    controlled.resume();
    controlled.setError(new Error('down'));
    expect([seen, n.error]).toEqual([[0, 1, 2, '!down'], new Error('down')]);
    const readers = [controlled.asReadonly(), withBackpressure(n.asReadonly(), { strategy: 'drop' })];
    expect(readers.map((reader) => 'setValue' in reader)).toEqual([false, false]);
  });

  it('gives a lazy stream through pipe', () => {
    const n = reflex({ initialValue: 1 });
    const project = vi.fn((x: number) => x * 2);
    const stream = n.pipe(map(project), take(2));
    expect([project.mock.calls.length, 'value' in stream]).toEqual([0, false]);
    const seen: number[] = [];
    stream.subscribe((x) => seen.push(x));
    n.setValue(2);
    n.setValue(3);
    expect(seen).toEqual([2, 4]);
  });
});

describe('a derived value is current from creation, with no subscriber', () => {
  it('map', () => {
    const n = reflex({ initialValue: 1 });
    const project = vi.fn((x: number) => x * 2);
    const doubled = map(n, project);
    expect(project).toHaveBeenCalledOnce();
    expect(valuesAfter(doubled, () => n.setValue(5))).toEqual([2, 10]);
    expect(record(doubled)).toEqual([10]);
    expect(project).toHaveBeenCalledTimes(2);
  });

  it('filter', () => {
    const n = reflex({ initialValue: 1 });
    const even = filter(n, (x) => x % 2 === 0);
    expect(
      valuesAfter(
        even,
        () => n.setValue(2),
        () => n.setValue(3),
      ),
    ).toEqual([undefined, 2, 2]);
  });

  it('scan, which misses nothing while unread', () => {
    const n = reflex({ initialValue: 1 });
    const [total, unseeded] = [scan(n, add, 0), scan(n, add)];
    expect(
      valuesAfter(
        total,
        () => n.setValue(2),
        () => n.setValue(3),
      ),
    ).toEqual([1, 3, 6]);
    expect(unseeded.value).toBe(6);
  });

  it('merge', () => {
    const [a, b] = [reflex({ initialValue: 'a' }), reflex({ initialValue: 'b' })];
    expect(
      valuesAfter(
        merge([a, b]),
        () => b.setValue('c'),
        () => a.setValue('d'),
      ),
    ).toEqual(['a', 'c', 'd']);
  });

  it('combine', () => {
    const [n, s] = [reflex({ initialValue: 1 }), reflex({ initialValue: 'x' })];
    expect(
      valuesAfter(
        combine([n, s]),
        () => n.setValue(2),
        () => s.setValue('y'),
      ),
    ).toEqual([
      [1, 'x'],
      [2, 'x'],
      [2, 'y'],
    ]);
  });

  it('toReflex, which keeps the last value of a stream that ends', () => {
    const keys = new Subject<string>();
    const key = toReflex(keys, '');
    expect(
      valuesAfter(
        key,
        () => keys.next('a'),
        () => keys.complete(),
      ),
    ).toEqual(['', 'a', 'a']);
    expect(toReflex(of(1, 2), 0).value).toBe(2);
  });
});

describe('propagation', () => {
  it('shows no mix of old and new in a diamond', () => {
    const x = reflex({ initialValue: 1 });
    const seen = record(combine([map(x, (n) => n * 10), map(x, (n) => n * 100)]));
    x.setValue(2);
    expect(seen).toEqual([
      [10, 100],
      [20, 200],
    ]);
  });

  it('stops where a result is unchanged', () => {
    const x = reflex({ initialValue: 1 });
    const below = vi.fn(String);
    record(map(map(x, Math.sign), (sign) => below(sign)));
    x.setValue(2);
    expect(below).toHaveBeenCalledOnce();
  });

  it('delivers nested batches as one change, and keeps reads inside them current', () => {
    const [a, b] = [reflex({ initialValue: 1 }), reflex({ initialValue: 1 })];
    const sum = computed([a, b], ([x, y]) => x + y);
    const seen = record(sum);
    const total = scan(a, add, 0);
    const read = batch(() => {
      batch(() => a.setValue(2));
      const halfway = sum.value;
      a.setValue(3);
      b.setValue(3);
      return [halfway, [...seen]];
    });
    expect([read, seen, total.value]).toEqual([[3, [2]], [2, 6], 4]);
  });

  it('changes nothing in a batch that ends where it began', () => {
    const a = reflex({ initialValue: 1 });
    const seen = record(scan(a, add, 0));
    batch(() => [2, 1].forEach(a.setValue));
    expect(seen).toEqual([1]);
  });

  it.each([
    ['a batch', (writes: () => void) => batch(writes)],
    ['a subscriber', (writes: () => void) => reflex({ initialValue: 0 }).subscribe(writes)],
  ])('changes nothing if %s reads a write and takes it back', (_, hold) => {
    const s = reflex({ initialValue: 'A' });
    const lower = computed(() => s.value.toLowerCase());
    const unobserved = map(s, (text) => text + text);
    const seen = [s, lower, map(lower, (text) => [text]), scan(s, (all, text) => all + text)].map(record);
    const run = vi.fn(() => s.value + lower.value);
    effect(run);
    hold(() => {
      s.setValue('B');
      seen.push([s.value, lower.value, unobserved.value]);
      s.setValue('A');
    });
    expect([seen, run.mock.calls.length]).toEqual([[['A'], ['a'], [['a']], ['A'], ['B', 'b', 'BB']], 1]);
    s.setValue('C');
    expect(unobserved.value).toBe('CC');
  });

  it('leaves it to equals whether a write takes another back', () => {
    const byId = reflex({ initialValue: { id: 1 }, equals: (a, b) => a.id === b.id });
    const always = reflex({ initialValue: { id: 1 }, equals: () => false });
    const seen = [byId, always].map(record);
    for (const value of [byId, always]) {
      const first = value.value;
      batch(() => {
        value.setValue({ id: 2 });
        value.setValue(value === always ? (value.value, first) : { id: value.value.id - 1 });
      });
    }
    expect(seen.map((list) => list.length)).toEqual([1, 2]);
  });

  it('passes the return on to a value with a history that was read halfway', () => {
    const s = reflex({ initialValue: 'A' });
    const values = [merge([s]), debounce(s, 10), map(s, (text) => Promise.resolve(text))];
    batch(() => {
      s.setValue('B');
      values.forEach((value) => value.value);
      s.setValue('A');
    });
    return vi
      .runAllTimersAsync()
      .then(() => expect(values.map((value) => value.value)).toEqual(['A', 'A', 'A']));
  });

  it('delivers the writes of a batch that throws', () => {
    const a = reflex({ initialValue: 1 });
    const seen = record(a);
    const writes = () => {
      a.setValue(2);
      throw new Error('batch');
    };
    expect(() => batch(writes)).toThrow('batch');
    expect(seen).toEqual([1, 2]);
  });

  it("delivers a subscriber's write after the current round", () => {
    const n = reflex({ initialValue: 0 });
    n.subscribe((x) => n.setValue(Math.min(x, 10)));
    const seen = record(n);
    n.setValue(15);
    expect([seen, n.value]).toEqual([[0, 15, 10], 10]);
  });

  it("delivers a write from a subscriber's first call when that has returned", () => {
    const n = reflex({ initialValue: 15 });
    const seen: number[] = [];
    n.subscribe((x) => {
      n.setValue(10);
      seen.push(x);
    });
    expect(seen).toEqual([15, 10]);
  });

  it.each([
    ['a subscriber', (n: ReadonlyReflex<number>, bump: (x: number) => void) => n.subscribe(bump)],
    ['a callback', (n: ReadonlyReflex<number>, bump: (x: number) => void) => map(n, bump).subscribe()],
  ])('throws on a write loop through %s, and goes on working', (_, loop) => {
    const n = reflex({ initialValue: 0 });
    loop(n, (x) => void (x > 0 && n.setValue(x + 1)));
    const seen = record(n);
    expect(() => n.setValue(1)).toThrow(/did not settle/);
    expect(seen.at(-1)).toBe(n.value);
    n.setValue(-1);
    expect(seen.at(-1)).toBe(-1);
  });

  it('throws on a value that follows itself and never settles', () => {
    const looped = reflex({ initialValue: false });
    const followed: ReadonlyReflex<number> = switchMap(looped, (yes) =>
      yes ? next : reflex({ initialValue: 0 }),
    );
    const next = map(followed, (n) => n + 1);
    record(next);
    expect(() => looped.setValue(true)).toThrow(/did not settle/);
    looped.setValue(false);
    expect(next.value).toBe(1);
  });

  it('keeps a value current that was read by a callback above it', () => {
    const n = reflex({ initialValue: 0 });
    const above: ReadonlyReflex<number> = map(n, (x) => (x > 0 ? x + 0 * below.value : 0));
    const below = map(above, (x) => x + 1);
    record(above);
    const seen = record(below);
    n.setValue(1);
    expect(seen).toEqual([1, 2]);
  });

  it.each([
    ['map', (value: ReadonlyReflex<number>) => map(value, (x) => x + 1)],
    ['scan', (value: ReadonlyReflex<number>) => scan(value, (_, x) => x + 1, 0)],
  ])('runs a chain of %s 100,000 deep', (_, extend) => {
    const head = reflex({ initialValue: 0 });
    let tail: ReadonlyReflex<number> = head;
    const dispose = scope(() => {
      for (let depth = 0; depth < 100_000; depth++) tail = extend(tail);
    });
    head.setValue(1);
    const seen: number[] = [];
    const stop = tail.subscribe((x) => seen.push(x));
    head.setValue(2);
    stop();
    dispose();
    expect(seen).toEqual([100_001, 100_002]);
  });
});

describe('a subscriber that ends another', () => {
  const nameOf = () => vi.fn((user: { name: string } | null) => user!.name);

  it.each([
    ['by itself', (subscribe) => subscribe()],
    ['with its scope', (subscribe) => scope(subscribe)],
  ])('goes before the one that it made, and ends it %s with no error', (_, own) => {
    const user = reflex<{ name: string } | null>({ initialValue: { name: 'ann' } });
    // Through this, a write reaches the child first.
    const early = map(user, (same) => same);
    record(early);
    const seen: string[] = [];
    let stop: (() => void) | undefined;
    map(user, Boolean).subscribe((present) => {
      if (present) stop = own(() => map(early, nameOf()).subscribe((name) => seen.push(name)));
      else stop!();
    });
    [{ name: 'bob' }, null, { name: 'cy' }, null].forEach(user.setValue);
    vi.runAllTimers();
    expect([seen, unhandled]).toEqual([['ann', 'bob', 'cy'], []]);
  });

  it('keeps the values of the one that it made from being computed', () => {
    const user = reflex<{ name: string } | null>({ initialValue: { name: 'ann' } });
    const project = nameOf();
    let stop: (() => void) | undefined;
    map(user, Boolean).subscribe((present) => (present ? (stop = map(user, project).subscribe()) : stop!()));
    user.setValue(null);
    expect(project).toHaveBeenCalledOnce();
  });

  it('leaves no error behind if it did not make it, unless somebody stays', () => {
    const user = reflex<{ name: string } | null>({ initialValue: { name: 'ann' } });
    const name = map(user, nameOf());
    let stop = name.subscribe();
    user.subscribe((present) => present ?? stop());
    user.setValue(null);
    vi.runAllTimers();
    expect(unhandled).toEqual([]);
    user.setValue({ name: 'bob' });
    [stop] = [name.subscribe(), name.subscribe()];
    user.setValue(null);
    vi.runAllTimers();
    expect(unhandled).toEqual([expect.any(TypeError)]);
  });
});

describe('arguments', () => {
  const n = reflex({ initialValue: 1 });
  it.each([
    [() => reflex(1 as never), 'reflex: options must be'],
    [() => reflex({} as never), 'reflex: options must be'],
    [() => reflex({ initialValue: 1, equals: 1 as never }), 'reflex: equals must be'],
    [() => n.update(1 as never), 'update: the callback must be'],
    [() => n.subscribe(1 as never), 'subscribe: next must be'],
    [() => combine([]), 'combine requires at least one source'],
    [() => computed([], () => 1), 'computed requires at least one source'],
    [() => combine([of(1)] as never), 'combine: each source must be a value'],
    [() => combine(n as never), 'combine: sources must be an array'],
    [() => computed([n], 1 as never), 'computed: compute must be'],
    [() => computed(n as never), 'computed: sources must be an array of values, or a function'],
    [() => computed(() => 1, Object.is as never), 'computed: options must be'],
    [() => computed(() => 1, { equals: 1 as never }), 'computed: equals must be'],
    [() => map(n, String, { equals: 1 as never }), 'map: equals must be'],
    [() => effect(1 as never), 'effect: the callback must be'],
    [() => untracked(1 as never), 'untracked: the callback must be'],
    [() => resource(1 as never), 'resource: the callback must be'],
    [() => map(n, 1 as never), 'map: project must be'],
    [() => filter(n, 1 as never), 'filter: predicate must be'],
    [() => scan(n, 1 as never), 'scan: accumulate must be'],
    [() => switchMap(n, 1 as never), 'switchMap: project must be'],
    [() => batch(1 as never), 'batch: the callback must be'],
    [() => scope(1 as never), 'scope: the callback must be'],
    [() => toReflex(1 as never, 0), 'toReflex: stream must be'],
  ])('rejects a wrong one: %#', (call, message) => {
    expect(call).toThrow(message);
  });
});
