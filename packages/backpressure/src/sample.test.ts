import { asyncScheduler, interval, Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { sample } from './sample';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { inVirtualTime, play, timed } from './test/virtual-time';

describe('sample', () => {
  it('emits the newest unseen value when the notifier emits, and outlives it', () => {
    expect(play('a@1 b@2 c@25 |@50', sample(timed('x@10 x@20 x@30 |@31')))).toBe('b@10 c@30 |@50');
  });

  it('fails with the notifier', () => {
    expect(play('a@1', sample(timed('#@5')))).toBe('#@5');
  });

  it('keeps to its grid across a silence', () => {
    expect(play('a@10 b@20 c@750 d@810 |@820', sample(100))).toBe('b@100 c@800 |@820');
  });

  it('flushes on completion with emitLast', () => {
    expect(play('a@10 |@20', sample(100, { emitLast: true }))).toBe('a@20 |@20');
  });

  it('does not repeat a seen value with emitLast', () => {
    expect(play('a@10 |@120', sample(100, { emitLast: true }))).toBe('a@100 |@120');
  });

  it('makes the flush wait for a paused consumer', () => {
    expect(play('a@10 b@110 |@120', sample(100, { emitLast: true }), { busyFor: 500 })).toBe(
      'a@100 b@600 |@600',
    );
  });

  it('samples on the next turn with a period of 0', () => {
    expect(play('a@10 b@10', sample(0))).toBe('b@10');
  });

  it('keeps no timer while nothing is pending', () => {
    inVirtualTime((scheduler) => {
      const recording = record(timed('a@10').pipe(sample(100)));
      scheduler.advanceTo(100);
      scheduler.assertNoLeaks();
      expect(recording.values).toEqual(['a']);
    });
  });

  it('uses a point of the grid once, even if the timer fires early', () => {
    inVirtualTime((scheduler) => {
      const early = {
        now: () => scheduler.now(),
        schedule: (work: () => void, delay = 0) => scheduler.schedule(work, delay - 2),
      };
      const recording = record(timed('a@10 b@99 |@300').pipe(sample(100, {}, early)));
      scheduler.flush();
      expect(String(recording)).toBe('a@98 b@198 |@300');
    });
  });

  it.each([[[{}]], [[]]])('runs on the scheduler that it is given after %j', (options) => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const seen: string[] = [];
    source.pipe(sample(100, ...([...options, scheduler] as []))).subscribe((value) => seen.push(value));
    source.next('a');
    scheduler.advanceBy(100);
    expect(seen).toEqual(['a']);
  });

  itEndsCleanly(sample(100));
  itNeverPausesItsSource(sample(100));

  describe('with a notifier', () => {
    itEndsCleanly(sample(interval(100)));
    itNeverPausesItsSource(sample(interval(100)));
  });

  itRejects(
    ['sample: notifier', TypeError, () => sample(undefined as never)],
    ['sample: period', RangeError, () => sample(NaN)],
    ['sample: the scheduler goes after', TypeError, () => sample(5, asyncScheduler as never, {} as never)],
  );
});
