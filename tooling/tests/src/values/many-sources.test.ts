import { batch, map, merge, mergeMap, reflex, switchMap } from 'millrace';
import { expect, it } from 'vitest';
import { record, useFakeTime } from './record';

useFakeTime();

// At a cost that grew with the number of sources, the first two would run for minutes.
const MANY = 100_000;

it('merges 100,000 values, and hears each of them', () => {
  const sources = Array.from({ length: MANY }, () => reflex({ initialValue: -1 }));
  using merged = merge(sources);
  const seen = record(merged);
  sources.forEach((source, index) => source.setValue(index));
  expect([seen.length, merged.value]).toEqual([MANY + 1, MANY - 1]);
});

it('follows 100,000 inner values at once', () => {
  const inners = Array.from({ length: MANY }, (_, index) => reflex({ initialValue: index }));
  const n = reflex({ initialValue: 0 });
  using latest = mergeMap(n, (index) => inners[index]);
  for (let index = 1; index < MANY; index++) n.setValue(index);
  expect(latest.value).toBe(MANY - 1);
  inners[5].setValue(-5);
  expect(latest.value).toBe(-5);
});

it('takes the sources of one batch in their own order, not that of the writes', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((initialValue) => reflex({ initialValue }));
  const seen = record(merge([a, b, c]));
  batch(() => {
    c.setValue('C');
    b.setValue('B');
  });
  expect(seen).toEqual(['a', 'C']);
});

it('hears the write of an inner to its own source, and ends a loop of them', () => {
  const n = reflex({ initialValue: 0 });
  const inner = map(n, (x) => {
    if (x === 1 || x > 2) n.setValue(x + 1);
    return x;
  });
  const followed = switchMap(reflex({ initialValue: 0 }), () => inner);
  const seen = record(followed);
  n.setValue(1);
  expect(seen.at(-1)).toBe(2);
  expect(() => n.setValue(3)).toThrow('did not settle');
});
