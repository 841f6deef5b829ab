import { interval, NEVER, of, timer } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { window } from './window';
import { itEndsCleanly, itFollowsWindowPauses, itRejects } from './test/common-cases';
import { play, timed, unfolded } from './test/virtual-time';

describe('window', () => {
  it('starts a new window at each boundary', () => {
    expect(play('a@10 b@120 |@150', unfolded(window(timer(100))))).toBe(
      '0(@0 0a@10 0)@100 1(@100 1b@120 1)@150 |@150',
    );
  });

  it('fails the window and the stream with the boundaries', () => {
    expect(play('a@9', unfolded(window(timed('#@5'))))).toBe('0(@0 0#@5 #@5');
  });

  it('tells a late subscriber that the window has completed', () => {
    const [only] = record(of(1).pipe(window(NEVER))).values;
    expect(record(only).completed).toBe(true);
  });

  it('gives an error to the open window first', () => {
    expect(play('a@1 #@2', unfolded(window(interval(100))))).toBe('0(@0 0a@1 0#@2 #@2');
  });

  itEndsCleanly(unfolded(window(interval(100))), '0(@0 0)@1 |@1');
  itFollowsWindowPauses(window(interval(100)));

  itRejects(['window: boundaries', TypeError, () => window(5 as never)]);
});
