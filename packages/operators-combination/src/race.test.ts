import { BehaviorSubject, NEVER, Observable, Subject } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { race } from './race';
import { BOTH_SILENT, itHoldsBackItsSource, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('race', () => {
  itPlaysTwo(
    (source, other) => race(source, other),
    [
      BOTH_SILENT,
      ['follows the first to emit', '--a|', '-x-y|', '-x-y|', '^!', '^---!'],
      ['completes if one does before any value', '-|', '--x|', '-|', '^!', '^!'],
      ['passes on an error before any value', '--a|', '-#', '-#', '^!', '^!'],
      ['passes on an error of the winner', '-a-#', '--x|', '-a-#', '^--!', '^!'],
    ],
  );

  it('never ends with no sources', () => {
    expect(record(race())).toMatchObject({ values: [], completed: false });
  });

  it('does not subscribe to those after a synchronous winner', () => {
    const late = countingSource(1);
    expect(record(race([NEVER, new BehaviorSubject(7), late])).values).toEqual([7]);
    expect(late.pulled).toBe(0);
  });

  it('ignores what the teardown of one loser makes another emit', () => {
    const [winner, loser] = [new Subject(), new Subject()];
    const seen = record(race(new Observable(() => () => loser.next('lost')), loser, winner));
    winner.next('won');
    expect(seen.values).toEqual(['won']);
  });

  itHoldsBackItsSource((source) => race(NEVER, source));

  it('rejects wrong arguments at the call', () => {
    expect(() => race(NEVER, 1)).toThrow('race: source 1 must be');
  });
});
