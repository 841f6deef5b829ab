import {
  concatAll,
  concatMap,
  countingSource,
  delay,
  interval,
  type Observable,
  record,
  take,
  TestScheduler,
  toArray,
  windowCount,
  windowTime,
} from 'millrace';
import { describe, expect, it } from 'vitest';

const upTo = (count: number) => [...Array(count).keys()];
const collect = (window: Observable<number>) => window.pipe(toArray());

// While its consumer is paused, `concatMap` does not subscribe to the next window.
describe('windows flattened one at a time, for a slow consumer', () => {
  describe.each([
    ['as arrays', concatMap(collect)],
    ['as values', concatAll<Observable<number>>()],
  ])('%s', (_, flatten: (windows: Observable<Observable<number>>) => Observable<number | number[]>) => {
    it.each([
      [1, false],
      [3, false],
      [3, true],
      [200, true],
    ])('lose nothing and pace the source (size %i, paused at first: %s)', (size, paused) => {
      new TestScheduler().run(({ flush }) => {
        const source = countingSource(1000);
        const recording = record(source.pipe(windowCount(size), flatten), { busyFor: 10, paused });
        expect(source.pulled).toBeLessThanOrEqual(size + 1);
        recording.resume();
        flush();
        expect(recording.values.flat()).toEqual(upTo(1000));
        expect(recording.completed).toBe(true);
      });
    });

    it('lose nothing of a source that cannot wait', () => {
      new TestScheduler().run(({ flush }) => {
        const recording = record(interval(3).pipe(take(500), windowTime(10), flatten), { busyFor: 50 });
        flush();
        expect(recording.values.flat()).toEqual(upTo(500));
      });
    });

    it('lose nothing to a queue further down', () => {
      new TestScheduler().run(({ flush }) => {
        const slowly = concatMap((value) =>
          interval(10).pipe(
            take(1),
            concatMap(() => [value]),
          ),
        );
        const recording = record(countingSource(1000).pipe(windowCount(2), flatten, slowly));
        flush();
        expect(recording.values.flat()).toEqual(upTo(1000));
      });
    });
  });

  it('do not hang when the queue of windows is full and the one being read needs more values', () => {
    new TestScheduler().run(({ flush }) => {
      const recording = record(
        interval(1).pipe(take(1000), windowCount(300, 1), delay(0), concatMap(collect)),
      );
      flush();
      expect(recording.completed).toBe(true);
    });
  });
});
