import { Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { auditTime } from './audit-time';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { play } from './test/virtual-time';

describe('auditTime', () => {
  it('emits the newest value at the end of each window', () => {
    expect(play('a@0 b@100 c@300 d@350', auditTime(200))).toBe('b@200 d@500');
  });

  it('runs on the scheduler it is given', () => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(auditTime(100, scheduler)), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(['b']);
  });

  itEndsCleanly(auditTime(100));
  itNeverPausesItsSource(auditTime(100));

  itRejects(
    ['auditTime: duration', RangeError, () => auditTime(NaN)],
    ['auditTime: scheduler', TypeError, () => auditTime(5, {} as never)],
  );
});
