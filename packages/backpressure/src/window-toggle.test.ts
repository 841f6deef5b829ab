import { NEVER, of, timer } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { windowToggle } from './window-toggle';
import { itEndsCleanly, itFailsWithItsSelector, itFollowsWindowPauses, itRejects } from './test/common-cases';
import { play, timed, unfolded } from './test/virtual-time';

describe('windowToggle', () => {
  it('runs a window from each opening to its closing', () => {
    expect(
      play('a@1 b@11 c@21 |@40', unfolded(windowToggle(timed('15@10 99@20'), (ms) => timer(Number(ms))))),
    ).toBe('0(@10 0b@11 1(@20 0c@21 1c@21 0)@25 1)@40 |@40');
  });

  it('gives an error to the open window first', () => {
    expect(play('a@1 #@2', unfolded(windowToggle(of(0), () => timer(100))))).toBe('0(@0 0a@1 0#@2 #@2');
  });

  itEndsCleanly(unfolded(windowToggle(of(0), () => timer(100))), '0(@0 0)@1 |@1');
  itFollowsWindowPauses(windowToggle(of(0), () => timer(100)));
  itFailsWithItsSelector((selector) => windowToggle(of(0), selector));

  itRejects(
    ['windowToggle: openings', TypeError, () => windowToggle(5 as never, () => NEVER)],
    ['windowToggle: closingSelector', TypeError, () => windowToggle(NEVER, 5 as never)],
  );
});
