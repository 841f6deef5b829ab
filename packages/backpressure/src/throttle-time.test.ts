import { Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { throttleTime } from './throttle-time';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { play } from './test/virtual-time';

describe('throttleTime', () => {
  it('emits the first value of each window', () => {
    expect(play('a@0 b@100 c@300 d@350', throttleTime(200))).toBe('a@0 c@300');
  });

  it('takes its options in second place', () => {
    expect(play('a@0 b@100 c@300 d@350', throttleTime(200, { trailing: true }))).toBe('a@0 b@200 d@400');
  });

  it('takes them in third place', () => {
    expect(
      play('a@0 b@100 c@300 d@350', throttleTime(200, undefined, { leading: false, trailing: true })),
    ).toBe('b@200 d@400');
  });

  it('runs on the scheduler it is given', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(throttleTime(100, scheduler, { trailing: true })), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(['a', 'b']);
  });

  itEndsCleanly(throttleTime(100));
  itNeverPausesItsSource(throttleTime(100));

  itRejects(
    ['throttleTime: duration', RangeError, () => throttleTime(NaN)],
    ['throttleTime: scheduler', TypeError, () => throttleTime(5, 5 as never)],
  );
});
