import { describe, expect, it } from 'vitest';
import { windowTime } from './window-time';
import { itEndsCleanly, itFollowsWindowPauses, itRejects } from './test/common-cases';
import { play, unfolded } from './test/virtual-time';

describe('windowTime', () => {
  it('starts a new window each span', () => {
    expect(play('a@10 b@120 |@150', unfolded(windowTime(100)))).toBe(
      '0(@0 0a@10 0)@100 1(@100 1b@120 1)@150 |@150',
    );
  });

  it('opens a window each creation interval', () => {
    expect(play('a@10 b@50 |@70', unfolded(windowTime(20, 40)))).toBe(
      '0(@0 0a@10 0)@20 1(@40 1b@50 1)@60 |@70',
    );
  });

  it('starts the span again when a window is full', () => {
    expect(play('a@10 |@120', unfolded(windowTime(100, null, 1)))).toBe(
      '0(@0 0a@10 0)@10 1(@10 1)@110 2(@110 2)@120 |@120',
    );
  });

  it('gives an error to the open window first', () => {
    expect(play('a@1 #@2', unfolded(windowTime(100)))).toBe('0(@0 0a@1 0#@2 #@2');
  });

  itEndsCleanly(unfolded(windowTime(100)), '0(@0 0)@1 |@1');
  itFollowsWindowPauses(windowTime(100));

  itRejects(['windowTime: timeSpan', TypeError, () => windowTime(undefined as never)]);
});
