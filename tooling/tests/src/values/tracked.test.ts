import {
  batch,
  combine,
  computed,
  debounce,
  effect,
  filter,
  map,
  type ReadonlyReflex,
  reflex,
  scan,
  scope,
  switchMap,
  untracked,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { after, doubleOrThrow, record, useFakeTime, valuesOf } from './record';

const unhandled = useFakeTime();
const down = new Error('down');

describe('a tracked computed', () => {
  it('first runs when it is read or observed, and then only for a change', () => {
    const [n, other] = valuesOf(1, 1);
    const compute = vi.fn(() => n.value * 2);
    const doubled = computed(compute);
    n.setValue(2);
    expect(compute).not.toHaveBeenCalled();
    expect(doubled.value).toBe(4);
    other.setValue(2);
    expect(record(doubled)).toEqual([4]);
    expect(compute.mock.calls).toEqual([[]]);
  });

  it('has the sources of its last run, so an unused branch neither runs nor fails it', () => {
    const [useLeft, left, right] = valuesOf(1, 1, 10);
    const checked = vi.fn(() => doubleOrThrow(left.value));
    const doubled = computed(checked);
    const seen = record(computed(() => (useLeft.value ? doubled.value : right.value)));
    right.setValue(20);
    batch(() => [left.setValue(-1), useLeft.setValue(0)]);
    left.setValue(-2);
    right.setValue(30);
    vi.runAllTimers();
    expect([seen, checked.mock.calls.length, unhandled]).toEqual([[2, 20, 30], 1, []]);
  });

  it('tells a change as Object.is does', () => {
    const [n] = valuesOf(0);
    const [own, derived] = [record(n), record(computed(() => (n.value > 0 ? NaN : n.value)))];
    [-0, -0, 0, 1, 2, NaN, NaN].forEach(n.setValue);
    expect(own).toEqual([0, -0, 0, 1, 2, NaN]);
    expect(derived).toEqual([0, -0, 0, NaN]);
  });

  it('takes on the failure or the wait of a source only while its runs read that source', () => {
    const [choice, plain] = valuesOf(0, 1);
    const sources = [plain, map(plain, () => after(10, 2)), map(plain, () => doubleOrThrow(-1))];
    const chosen = computed(() => sources[choice.value].value);
    const states = [0, 1, 0, 2, 0, 1, 2].map((index) => {
      choice.setValue(index);
      return chosen.error?.message ?? (chosen.pending ? 'pending' : 'sound');
    });
    expect(states).toEqual(['sound', 'pending', 'sound', 'negative', 'sound', 'pending', 'negative']);
  });

  it('follows thousands of sources that are read twice, in an order that changes', () => {
    const list = reflex({ initialValue: valuesOf(...Array.from({ length: 5000 }, () => 1)) });
    const seen = record(computed(() => [...list.value, ...list.value].reduce((sum, n) => sum + n.value, 0)));
    const [first, ...rest] = list.value;
    list.setValue(rest.reverse());
    first.setValue(7);
    rest[4000].setValue(2);
    expect(seen).toEqual([10_000, 9998, 10_000]);
  });

  it('fails with a source whose value it read, unless it read the error too', () => {
    const [n, offset] = valuesOf(1, 0);
    const plain = record(computed(() => n.value + offset.value));
    const guarded = record(computed(() => `${n.value + offset.value} ${n.error?.message}`));
    n.setError(down);
    offset.setValue(10);
    n.setValue(1);
    expect(plain).toEqual([1, '!down', 11]);
    expect(guarded).toEqual(['1 undefined', '1 down', '11 down', '11 undefined']);
  });

  it('makes up for a run that a failure spoiled, when that ends without a new value', () => {
    const [n, offset] = valuesOf(2, 0);
    const even = filter(n, (x) => doubleOrThrow(x) % 4 === 0);
    const seen = record(computed(() => even.value! + offset.value));
    n.setValue(-1);
    offset.setValue(10);
    n.setValue(3);
    expect(seen).toEqual([2, '!negative', 12]);
  });

  it("reports a source's error, and not what its missing value made it throw", () => {
    const failed = computed((): string => {
      throw down;
    });
    expect(computed(() => failed.value.length).value).toBeUndefined();
    vi.runAllTimers();
    expect(unhandled).toEqual([down]);
  });

  it('keeps the last result that it computed when it is disposed, and computes one if it has none', () => {
    const [n] = valuesOf(1);
    const [read, unread] = [computed(() => n.value), computed(() => n.value)];
    expect(read.value).toBe(1);
    n.setValue(2);
    for (const value of [read, unread]) value.dispose();
    expect([read.value, unread.value]).toEqual([1, 2]);
    n.setValue(3);
    expect([read.value, unread.value]).toEqual([1, 2]);
  });
});

describe('a cycle', () => {
  const cycle = expect.stringContaining('cycle');

  it('of one is an error', () => {
    const self: ReadonlyReflex<number> = computed(() => self.value + 1);
    expect(self.error.message).toEqual(cycle);
  });

  describe.each([
    ['tracked values', (source) => computed(() => source.value + 1)],
    ['an explicit value', (source) => map(source, (n: number) => n + 1)],
  ])('through %s', (_, plusOne) => {
    it.each([
      [0, 1],
      [1, 0],
    ])('is an error until it is broken, read from %i', (...order) => {
      const [looped, other] = valuesOf(0, 0);
      const a: ReadonlyReflex<number> = computed(() => other.value + (looped.value ? b.value : 0));
      const b = plusOne(a);
      const values = order.map((index) => [a, b][index]);
      expect(b.value).toBe(1);
      looped.setValue(1);
      expect(values.map((value) => value.error?.message)).toEqual([cycle, cycle]);
      looped.setValue(0);
      const seen = values.map(record);
      looped.setValue(1);
      other.setValue(5);
      expect(seen.map((list) => list.at(-1))).toEqual([cycle, cycle]);
      looped.setValue(0);
      expect(seen.map((list) => list.at(-1))).toEqual(order.map((index) => 5 + index));
    });
  });

  it('is not seen where two values take turns to read each other', () => {
    const [flag] = valuesOf(0);
    const a: ReadonlyReflex<number> = computed(() => (flag.value ? b.value + 1 : 0));
    const b: ReadonlyReflex<number> = computed(() => (flag.value ? 10 : a.value + 1));
    const seen = record(combine([a, b]));
    [1, 0].forEach(flag.setValue);
    expect(seen.join(' ')).toBe('0,1 11,10 0,1');
  });
});

describe('equals', () => {
  const options = { equals: (a: number[], b: number[]) => a[0] === b[0] };

  it.each([
    ['a tracked computed', (n) => computed(() => [Math.sign(n.value)], options)],
    ['an explicit computed', (n) => computed([n], ([x]) => [Math.sign(x as number)], options)],
    ['map', (n) => map(n as ReadonlyReflex<number>, (x) => [Math.sign(x)], options)],
    ['an async map', (n) => map(n as ReadonlyReflex<number>, (x) => after(1, [Math.sign(x)]), options)],
  ])('tells %s what is no change', async (_, derive) => {
    const [n] = valuesOf(1);
    const seen = record(derive(n));
    for (const x of [1, 2, -1, -2]) {
      n.setValue(x);
      await vi.runAllTimersAsync();
    }
    expect([seen.filter(Boolean), unhandled]).toEqual([[[1], [-1]], []]);
  });

  it('fails the value if it throws', () => {
    const [n] = valuesOf(1);
    const seen = record(computed(() => n.value, { equals: (_, next) => doubleOrThrow(next) === 0 }));
    [-1, 2].forEach(n.setValue);
    expect(seen).toEqual([1, '!negative', 2]);
  });
});

describe('a graph of tracked and explicit values', () => {
  it('shows no mix of old and new across debounce and switchMap', () => {
    const [n] = valuesOf(1);
    const tens = computed(() => n.value * 10);
    const settled = debounce(tens, 100);
    const hundreds = map(tens, (x) => x * 10);
    const picked = switchMap(
      computed(() => n.value % 2),
      (odd) => (odd ? hundreds : computed(() => -hundreds.value)),
    );
    const twice = computed(() => settled.value * 2);
    const all = combine([computed(() => `${n.value} ${picked.value}`), settled, twice]);
    const seen: string[] = [];
    effect(() => seen.push(`${tens.value}: ${all.value.join(' ')}`));
    [2, 4, 5].forEach(n.setValue);
    vi.advanceTimersByTime(100);
    expect(seen).toEqual([
      '10: 1 100 10 20',
      '20: 2 -200 10 20',
      '40: 4 -400 10 20',
      '50: 5 500 10 20',
      '50: 5 500 50 100',
    ]);
  });

  it('does not track what the callbacks of explicit values read, whoever sets them off', () => {
    const [n, hidden] = valuesOf(1, 1);
    const stale = map(n, (x) => x + hidden.value);
    n.setValue(2);
    const run = vi.fn(() => {
      scan(n, (sum, x) => sum + x + hidden.value, 0);
      computed([n], () => hidden.value);
      return stale.value;
    });
    effect(run);
    hidden.setValue(2);
    expect([run.mock.calls.length, stale.value]).toEqual([1, 3]);
  });
});

describe('untracked', () => {
  it('reads the current value without following it, and goes on tracking afterwards', () => {
    const [a, b] = valuesOf(1, 1);
    const doubled = computed(() => a.value * 2);
    const seen = record(computed(() => untracked(() => doubled.value) + b.value));
    a.setValue(2);
    b.setValue(2);
    expect([seen, untracked(() => a.value)]).toEqual([[3, 6], 2]);
  });
});

describe('a tracked chain', () => {
  it('100,000 deep is marked, brought up to date and disposed', () => {
    const [head] = valuesOf(0);
    let tail: ReadonlyReflex<number> = head;
    const seen: number[] = [];
    const dispose = scope(() => {
      for (let depth = 1; depth <= 100_000; depth++) {
        const above = tail;
        tail = computed(() => above.value + 1);
        if (tail.value !== depth) throw new Error(`Wrong at ${depth}.`);
      }
    });
    head.setValue(1);
    const stop = effect(() => seen.push(tail.value));
    head.setValue(2);
    stop();
    dispose();
    expect(seen).toEqual([100_001, 100_002]);
  });

  it('that is too deep for its first run fails, and leaves other values working', () => {
    const [head] = valuesOf(0);
    let tail: ReadonlyReflex<number> = head;
    for (let depth = 0; depth < 20_000; depth++) {
      const above = tail;
      tail = computed(() => above.value + 1);
    }
    expect(tail.error).toBeInstanceOf(RangeError);
    const seen = record(computed(() => head.value));
    head.setValue(1);
    expect(seen).toEqual([0, 1]);
  });
});
