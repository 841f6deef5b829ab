import { BackpressureStrategy, batch, reflex, withBackpressure } from 'millrace';
import { expect, it, vi } from 'vitest';
import { after, record, useFakeTime } from './record';

const unhandled = useFakeTime();

it('stops waiting for a subscriber that has left, and still reports its rejection', async () => {
  const n = reflex({ initialValue: 0 });
  const paced = withBackpressure(n, { strategy: 'buffer' });
  const seen = record(paced);
  const stop = paced.subscribe(() => after(100, new Error('late')));
  n.setValue(1);
  expect(seen).toEqual([0]);
  stop();
  expect(seen).toEqual([0, 1]);

  paced.subscribe(() => after(500, 'done'));
  n.setValue(2);
  await vi.advanceTimersByTimeAsync(200);
  expect(seen).toEqual([0, 1]);
  expect(unhandled).toEqual([new Error('late')]);
});

it('does not wait for a subscriber that leaves while it is called', () => {
  const n = reflex({ initialValue: 0 });
  const paced = withBackpressure(n, { strategy: 'buffer' });
  const stop = paced.subscribe((x) => {
    if (x === 0) return undefined;
    stop();
    return after(100, 'done');
  });
  n.setValue(1);
  n.setValue(2);
  expect(paced.value).toBe(2);
});

it.each(Object.values(BackpressureStrategy))('%s loses nothing to reads inside a batch', (strategy) => {
  const n = reflex({ initialValue: 0 });
  const paced = withBackpressure(n, { strategy, bufferSize: 1 });
  const seen = record(paced);
  batch(() => {
    for (const x of [1, 2, 3]) {
      n.setValue(x);
      expect(paced.error).toBeUndefined();
    }
  });
  expect(seen).toEqual([0, 1, 2, 3]);
});
