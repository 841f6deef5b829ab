import { BackpressureError, config, interval, Subject } from '@millrace/core';
import { countingSource, record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buffer } from './buffer';
import { itEndsCleanly, itHoldsBatches, itRejects } from './test/common-cases';
import { inVirtualTime, play, timed } from './test/virtual-time';

describe('buffer', () => {
  it('emits a batch when the notifier emits, and the rest on completion', () => {
    expect(play('a@1 b@2 c@25 |@50', buffer(timed('x@10 x@20 |@21')))).toBe('[ab]@10 []@20 [c]@50 |@50');
  });

  it('fails with the notifier', () => {
    expect(play('a@1', buffer(timed('#@5')))).toBe('#@5');
  });

  itEndsCleanly(buffer(interval(100)), '[]@1 |@1');
  itHoldsBatches(buffer(interval(100)));

  describe('with milliseconds', () => {
    it('opens a batch at its first value, and emits no empty one', () => {
      expect(play('a@30 b@90 c@500 |@550', buffer(100))).toBe('[ab]@130 [c]@550 |@550');
    });

    it('emits a full batch at once, and times the next from its own first value', () => {
      expect(play('a@0 b@10 c@50', buffer(100, { maxSize: 2 }))).toBe('[ab]@10 [c]@150');
    });

    it('keeps no timer while no batch is open', () => {
      inVirtualTime((scheduler) => {
        const recording = record(timed('a@0 b@1').pipe(buffer(100, { maxSize: 2 })));
        scheduler.advanceTo(1);
        scheduler.assertNoLeaks();
        expect(recording.values).toEqual([['a', 'b']]);
      });
    });

    it('gives a slower consumer every value in order, and paces the source', () => {
      inVirtualTime((scheduler) => {
        const source = countingSource(2000);
        const recording = record(source.pipe(buffer(100, { maxSize: 10 })), { busyFor: 250 });
        scheduler.advanceBy(1000);
        expect(source.pulled - recording.values.flat().length).toBeLessThan(150);
        scheduler.flush();
        expect(recording.values.flat()).toEqual([...Array(2000).keys()]);
        expect(recording.completed).toBe(true);
      });
    });

    it('fails at the queue limit, which counts values, when the source cannot wait', () => {
      inVirtualTime(() => {
        const { queueLimit } = config;
        onTestFinished(() => void (config.queueLimit = queueLimit));
        config.queueLimit = 200;

        const source = new Subject<number>();
        const recording = record(source.pipe(buffer(100, { maxSize: 10 })), { paused: true });
        for (let value = 0; value < 210; value++) source.next(value);
        expect(recording.error).toBeInstanceOf(BackpressureError);
        expect(String(recording.error)).toContain('buffer: 200 values are waiting');
      });
    });

    it.each([[[{}]], [[]]])('runs on the scheduler that it is given after %j', (options) => {
      const scheduler = new VirtualTimeScheduler();
      const source = new Subject<string>();
      const recording = record(source.pipe(buffer(100, ...([...options, scheduler] as []))), { scheduler });
      source.next('a');
      source.next('b');
      scheduler.advanceBy(100);
      recording.unsubscribe();
      expect(recording.values).toEqual([['a', 'b']]);
    });

    itEndsCleanly(buffer(100));
    itHoldsBatches(buffer(100));
  });

  itRejects(
    ['buffer: closingNotifier', TypeError, () => buffer(null as never)],
    ['buffer: duration', RangeError, () => buffer(NaN)],
    ['buffer: maxSize', RangeError, () => buffer(5, { maxSize: 0 })],
    ['buffer: options', TypeError, () => buffer(5, 10 as never)],
  );
});
