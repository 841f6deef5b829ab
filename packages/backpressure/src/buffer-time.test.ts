import { Subject } from '@millrace/core';
import { countingSource, record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { bufferTime } from './buffer-time';
import { itEndsCleanly, itHoldsBatches, itRejects } from './test/common-cases';
import { inVirtualTime, play } from './test/virtual-time';

describe('bufferTime', () => {
  it('emits a batch each span, even an empty one', () => {
    expect(play('a@10 b@60 |@250', bufferTime(100))).toBe('[ab]@100 []@200 []@250 |@250');
  });

  it('opens a batch each creation interval', () => {
    expect(play('a@10 b@60 c@120 |@250', bufferTime(100, 55))).toBe(
      '[ab]@100 [bc]@155 [c]@210 []@250 []@250 |@250',
    );
  });

  it('starts the span again when a batch is full', () => {
    expect(play('a@10 b@60 c@120 |@250', bufferTime(100, null, 2))).toBe('[ab]@60 [c]@160 []@250 |@250');
  });

  it('gives a slower consumer every value in order, and paces the source', () => {
    inVirtualTime((scheduler) => {
      const source = countingSource(2000);
      const recording = record(source.pipe(bufferTime(100, null, 10)), { busyFor: 250 });
      scheduler.advanceBy(1000);
      expect(source.pulled - recording.values.flat().length).toBeLessThan(150);
      scheduler.flush();
      expect(recording.values.flat()).toEqual([...Array(2000).keys()]);
      expect(recording.completed).toBe(true);
    });
  });

  it('runs on the scheduler it is given', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(bufferTime(100, scheduler)), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual([['a', 'b']]);
  });

  itEndsCleanly(bufferTime(100), '[]@1 |@1');
  itHoldsBatches(bufferTime(100));
  describe('with a creation interval', () => itEndsCleanly(bufferTime(100, 30), '[]@1 |@1'));

  itRejects(
    ['bufferTime: timeSpan', RangeError, () => bufferTime(NaN)],
    ['bufferTime: creationInterval', TypeError, () => bufferTime(5, 'five' as never)],
    ['bufferTime: maxSize', RangeError, () => bufferTime(5, null, NaN)],
    ['bufferTime: scheduler', TypeError, () => bufferTime(5, null, 5, {} as never)],
  );
});
