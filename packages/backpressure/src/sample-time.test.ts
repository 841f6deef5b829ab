import { Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { sampleTime } from './sample-time';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { play } from './test/virtual-time';

describe('sampleTime', () => {
  it('emits the newest unseen value of each period', () => {
    expect(play('a@10 b@20 c@250 d@310 |@320', sampleTime(100))).toBe('b@100 c@300 |@320');
  });

  it('runs on the scheduler it is given', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(sampleTime(100, scheduler)), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(['b']);
  });

  itEndsCleanly(sampleTime(100));
  itNeverPausesItsSource(sampleTime(100));

  itRejects(['sampleTime: period', RangeError, () => sampleTime(NaN)]);
});
