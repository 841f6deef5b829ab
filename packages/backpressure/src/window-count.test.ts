import { describe, expect, it } from 'vitest';
import { windowCount } from './window-count';
import { itEndsCleanly, itFollowsWindowPauses, itRejects } from './test/common-cases';
import { play, unfolded } from './test/virtual-time';

describe('windowCount', () => {
  it('opens the next window as soon as one is full', () => {
    expect(play('a@1 b@2 c@3 |@4', unfolded(windowCount(2)))).toBe('0(@0 0a@1 0b@2 0)@2 1(@2 1c@3 1)@4 |@4');
  });

  it('overlaps windows', () => {
    expect(play('a@1 b@2 |@3', unfolded(windowCount(2, 1)))).toBe(
      '0(@0 0a@1 1(@1 0b@2 1b@2 0)@2 2(@2 1)@3 2)@3 |@3',
    );
  });

  it('leaves gaps', () => {
    expect(play('a@1 b@2 c@3 |@4', unfolded(windowCount(1, 2)))).toBe('0(@0 0a@1 0)@1 1(@2 1c@3 1)@3 |@4');
  });

  it('gives an error to the open window first', () => {
    expect(play('a@1 #@2', unfolded(windowCount(2)))).toBe('0(@0 0a@1 0#@2 #@2');
  });

  itEndsCleanly(unfolded(windowCount(2)), '0(@0 0)@1 |@1');
  itFollowsWindowPauses(windowCount(2));

  itRejects(
    ['windowCount: windowSize', RangeError, () => windowCount(0)],
    ['windowCount: startWindowEvery', RangeError, () => windowCount(2, NaN)],
  );
});
