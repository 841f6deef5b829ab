import { config, interval, Subject } from '@millrace/core';
import { countingSource, record, VirtualTimeScheduler } from '@millrace/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { rateLimit } from './rate-limit';
import { itEndsCleanly, itRejects } from './test/common-cases';
import { inVirtualTime, play } from './test/virtual-time';

describe('rateLimit', () => {
  it('makes values wait for a rolling window', () => {
    expect(play('a@0 b@90 c@95 d@96 e@97 |@98', rateLimit(2, 100))).toBe('a@0 b@90 c@100 d@190 e@200 |@200');
  });

  it('lets an error follow the values that wait', () => {
    expect(play('a@0 b@1 #@2', rateLimit(1, 100))).toBe('a@0 b@100 #@100');
  });

  it('sends nothing into a pause, and saves up no allowance during it', () => {
    expect(play('a@0 b@1 c@2 |@3', rateLimit(1, 100), { busyFor: 250 })).toBe('a@0 b@250 c@500 |@500');
  });

  it.each([
    [undefined, 130],
    [4, 6],
    [0, 3],
  ])('with a high-water mark of %s, pauses its source after %i values', (highWaterMark, pulled) => {
    inVirtualTime((scheduler) => {
      const source = countingSource(500);
      const recording = record(source.pipe(rateLimit(2, 100, { highWaterMark })));
      expect(source.pulled).toBe(pulled);
      scheduler.flush();
      expect(recording.values).toEqual([...Array(500).keys()]);
    });
  });

  it('emits each value at the earliest time that the limit allows', () => {
    const gaps = fc.array(fc.nat(30), { minLength: 1, maxLength: 40 });
    const property = fc.property(gaps, fc.integer({ min: 1, max: 5 }), fc.nat(100), (gaps, count, perMs) => {
      let now = 0;
      const arrivals = gaps.map((gap) => (now += gap));
      const due: number[] = [];
      arrivals.forEach((time, index) =>
        due.push(Math.max(time, index < count ? 0 : due[index - count] + perMs)),
      );
      const script = (times: number[]) => times.map((time, index) => `${index}@${time}`).join(' ');
      expect(play(script(arrivals), rateLimit(count, perMs))).toBe(script(due));
    });
    fc.assert(property, { seed: 1 });
  });

  it('fails at the queue limit when the source cannot wait', () => {
    inVirtualTime((scheduler) => {
      const { queueLimit } = config;
      onTestFinished(() => void (config.queueLimit = queueLimit));
      config.queueLimit = 3;

      const recording = record(interval(1).pipe(rateLimit(1, 100)));
      scheduler.flush();
      expect(String(recording.error)).toContain('BackpressureError: rateLimit: 3 values');
    });
  });

  it.each([[[{}]], [[]]])('runs on the scheduler that it is given after %j', (options) => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(rateLimit(1, 100, ...([...options, scheduler] as []))), {
      scheduler,
    });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(['a', 'b']);
  });

  itEndsCleanly(rateLimit(1, 100));

  itRejects(
    ['rateLimit: count', RangeError, () => rateLimit(0, 5)],
    ['rateLimit: perMs', RangeError, () => rateLimit(1, NaN)],
    ['rateLimit: highWaterMark', RangeError, () => rateLimit(1, 5, { highWaterMark: -1 })],
  );
});
