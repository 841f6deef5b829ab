import { of, Subject } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { bufferCount } from './buffer-count';
import { itEndsCleanly, itRejects } from './test/common-cases';
import { inVirtualTime, play } from './test/virtual-time';

describe('bufferCount', () => {
  it('emits full batches, and the rest on completion', () => {
    expect(play('a@1 b@2 c@3 d@4 e@5 |@6', bufferCount(2))).toBe('[ab]@2 [cd]@4 [e]@6 |@6');
  });

  it('overlaps batches', () => {
    expect(play('a@1 b@2 c@3 d@4 e@5 |@6', bufferCount(3, 1))).toBe(
      '[abc]@3 [bcd]@4 [cde]@5 [de]@6 [e]@6 |@6',
    );
  });

  it('leaves gaps', () => {
    expect(play('a@1 b@2 c@3 d@4 e@5 |@6', bufferCount(2, 3))).toBe('[ab]@2 [de]@5 |@6');
  });

  it('makes the last batch wait for a paused consumer', () => {
    expect(play('a@1 b@2 c@3 |@4', bufferCount(2), { busyFor: 100 })).toBe('[ab]@2 [c]@102 |@102');
  });

  it('flushes overlapping batches one at a time', () => {
    expect(play('a@1 b@2 |@3', bufferCount(3, 1), { busyFor: 100 })).toBe('[ab]@3 [b]@103 |@103');
  });

  it('takes no more from its source than the consumer asks for', () => {
    const source = countingSource();
    const recording = record(source.pipe(bufferCount(3)), { paused: true });
    recording.pull(2);
    recording.unsubscribe();
    expect([source.pulled, source.active]).toEqual([6, 0]);
  });

  it('stops in the middle of an array, and goes on from there', () => {
    const recording = record(of(1, 2, 3, 4, 5).pipe(bufferCount(2)), { paused: true });
    recording.pull();
    expect(recording.values).toEqual([[1, 2]]);
    recording.resume();
    expect(recording.values).toEqual([[1, 2], [3, 4], [5]]);
  });

  it('puts a value that the subscriber feeds back in the next batch', () => {
    inVirtualTime(() => {
      const source = new Subject<number>();
      const batches: number[][] = [];
      source.pipe(bufferCount(2)).subscribe((batch) => batches.push(batch) === 1 && source.next(3));
      for (const value of [1, 2, 4]) source.next(value);
      expect(batches).toEqual([
        [1, 2],
        [3, 4],
      ]);
    });
  });

  it('gives a slower consumer every value in order, and paces the source', () => {
    inVirtualTime((scheduler) => {
      const source = countingSource(2000);
      const recording = record(source.pipe(bufferCount(10)), { busyFor: 250 });
      scheduler.advanceBy(1000);
      expect(source.pulled - recording.values.flat().length).toBeLessThan(150);
      scheduler.flush();
      expect(recording.values.flat()).toEqual([...Array(2000).keys()]);
      expect(recording.completed).toBe(true);
    });
  });

  itEndsCleanly(bufferCount(2));
  describe('with overlap', () => itEndsCleanly(bufferCount(2, 1)));

  itRejects(
    ['bufferCount: bufferSize', RangeError, () => bufferCount(0)],
    ['bufferCount: bufferSize', RangeError, () => bufferCount(1.5)],
    ['bufferCount: startBufferEvery', RangeError, () => bufferCount(2, 0)],
  );
});
