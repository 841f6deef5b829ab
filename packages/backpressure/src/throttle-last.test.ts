import { Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { throttleLast } from './throttle-last';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { BURSTS, play } from './test/virtual-time';

describe('throttleLast', () => {
  it('emits the last value of each period', () => {
    expect(play(BURSTS, throttleLast(960))).toBe('A9@960 B3@1920 C1@4800 |@5900');
  });

  it('runs on the scheduler it is given', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(throttleLast(100, scheduler)), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(['b']);
  });

  itEndsCleanly(throttleLast(100));
  itNeverPausesItsSource(throttleLast(100));

  itRejects(['throttleLast: period', RangeError, () => throttleLast(NaN)]);
});
