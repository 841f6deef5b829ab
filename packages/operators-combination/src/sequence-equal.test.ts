import { NEVER, of } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { sequenceEqual } from './sequence-equal';
import {
  BOTH_SILENT,
  itFailsWithItsCallback,
  itKeepsPace,
  itLimitsItsQueue,
  itPlaysTwo,
} from '../../../tooling/tests/src/cases/many-sources';

describe('sequenceEqual', () => {
  itPlaysTwo(
    (source, other) => source.pipe(sequenceEqual(other)),
    [
      BOTH_SILENT,
      ['finds empty sources equal', '-|', '--|', '--(t|)', '^!', '^-!'],
      ['finds the same values equal', '-ab|', '---a-b|', '------(t|)', '^--!', '^-----!'],
      ['stops at the first difference', '-ab-|', '---x-|', '---(f|)', '^--!', '^--!'],
      ['stops at a value after the other has ended', '-a--b|', '-a|', '----(f|)', '^---!', '^-!'],
      ['finds a longer side unequal when it completes last', '-ab--|', '-a-|', '-----(f|)', '^----!', '^--!'],
      ['passes on an error', '-a--|', '--#', '--#', '^-!', '^-!'],
    ],
    { t: true, f: false },
  );

  it('takes a comparison', () => {
    expect(
      record(of('a').pipe(sequenceEqual(['A'], (a, b) => a.toLowerCase() === b.toLowerCase()))),
    ).toMatchObject({ values: [true], completed: true });
  });

  itFailsWithItsCallback((fail) => of(1).pipe(sequenceEqual([1], fail)));

  it.each([
    [1000, 1000],
    [1000, 150],
    [150, 1000],
    [128, 0],
    [129, 1],
    [Infinity, 300],
  ])('answers for %d values against %d', (a, b) => {
    expect(record(countingSource(a).pipe(sequenceEqual(countingSource(b))))).toMatchObject({
      values: [a === b],
      completed: true,
    });
  });

  it('pauses the side that is ahead', () => {
    const source = countingSource();
    record(source.pipe(sequenceEqual(NEVER, undefined, { highWaterMark: 5 })));
    expect(source.pulled).toBe(5);
  });

  itKeepsPace(of(1).pipe(sequenceEqual([1])), [true]);
  itLimitsItsQueue('sequenceEqual', (source) => source.pipe(sequenceEqual(NEVER)));

  it('rejects wrong arguments at the call', () => {
    expect(() => sequenceEqual()).toThrow('sequenceEqual: other');
    expect(() => sequenceEqual([], 1)).toThrow('sequenceEqual: equals');
  });
});
