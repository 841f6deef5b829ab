import { EMPTY, NEVER, of, timer } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { windowWhen } from './window-when';
import { itEndsCleanly, itFailsWithItsSelector, itFollowsWindowPauses, itRejects } from './test/common-cases';
import { play, timed, unfolded } from './test/virtual-time';

describe('windowWhen', () => {
  it('starts a new window at each closing', () => {
    expect(play('a@10 b@120 |@150', unfolded(windowWhen(() => timer(100))))).toBe(
      '0(@0 0a@10 0)@100 1(@100 1b@120 1)@150 |@150',
    );
  });

  it('also starts one when the closing only completes', () => {
    expect(play('a@10 b@120 |@150', unfolded(windowWhen(() => timed('|@100'))))).toBe(
      '0(@0 0a@10 0)@100 1(@100 1b@120 1)@150 |@150',
    );
  });

  it('keeps the stack bounded when closing streams emit at once', () => {
    let calls = 0;
    const recording = record(EMPTY.pipe(windowWhen(() => (calls++ < 100_000 ? of(0) : NEVER))));
    expect([recording.values.length, recording.completed]).toEqual([100_001, true]);
  });

  it('gives an error to the open window first', () => {
    expect(play('a@1 #@2', unfolded(windowWhen(() => timer(100))))).toBe('0(@0 0a@1 0#@2 #@2');
  });

  itEndsCleanly(unfolded(windowWhen(() => timer(100))), '0(@0 0)@1 |@1');
  itFollowsWindowPauses(windowWhen(() => timer(100)));
  itFailsWithItsSelector(windowWhen);

  itRejects(['windowWhen: closingSelector', TypeError, () => windowWhen(NEVER as never)]);
});
