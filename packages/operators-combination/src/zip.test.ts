import { NEVER, Observable, of, Subject } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import {
  BOTH_SILENT,
  expectPaced,
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itKeepsPace,
  itLimitsItsQueue,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';
import { zip } from './zip';

describe('zip', () => {
  itPlaysPairs(
    (source, other) => zip(source, other),
    [
      BOTH_SILENT,
      ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
      ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  it('is empty with no sources', () => {
    expect(record(zip([]))).toMatchObject({ values: [], completed: true });
  });

  it('zips any number of sources', () => {
    expect(
      record(
        zip([
          [1, 2],
          [3, 4],
          [5, 6, 7],
        ]),
      ),
    ).toMatchObject({
      values: [
        [1, 3, 5],
        [2, 4, 6],
      ],
      completed: true,
    });
  });

  it('takes a selector', () => {
    expect(record(zip([1, 2], [3, 4], (a, b) => a * b))).toMatchObject({ values: [3, 8], completed: true });
  });

  itFailsWithItsCallback((fail) => zip([of(1), of(2)], fail));
  itKeepsPace(zip([1, 2], [3, 4, 5]), [
    [1, 3],
    [2, 4],
  ]);

  it('lets no error overtake tuples that a pause holds back', () => {
    expectPaced(
      zip(
        [1, 2, 3],
        new Observable((other) => {
          other.next(4);
          other.next(5);
          other.error('bad');
        }),
      ),
      [
        [1, 4],
        [2, 5],
      ],
      { error: 'bad' },
    );
  });

  itHoldsBackItsSource((source) => zip(source, source), 2256);

  it.each([0, 1, 128])('zips long synchronous sources at a high-water mark of %i', (highWaterMark) => {
    const seen = record(
      zip([countingSource(), countingSource(100_000), countingSource()], { highWaterMark }),
    );
    expect([seen.values.length, seen.values.at(-1), seen.completed]).toEqual([
      100_000,
      [99_999, 99_999, 99_999],
      true,
    ]);
  });

  it('pauses a source that is 128 values ahead', () => {
    const source = countingSource();
    record(zip(source, NEVER));
    expect(source.pulled).toBe(128);
  });

  it('keeps its pairs straight when the subscriber feeds values back', () => {
    const [a, b] = [new Subject(), new Subject()];
    const seen = [];
    zip(a, b).subscribe((pair) => {
      seen.push(pair);
      if (pair[0] < 3) b.next(pair[1] + 1);
    });
    [1, 2, 3].forEach((n) => a.next(n));
    b.next(11);
    expect(seen).toEqual([
      [1, 11],
      [2, 12],
      [3, 13],
    ]);
  });

  itLimitsItsQueue('zip', (source) => zip(source, NEVER));

  it('rejects wrong arguments at the call', () => {
    expect(() => zip(NEVER, 1)).toThrow('zip: source 1 must be');
    expect(() => zip([NEVER], { highWaterMark: -1 })).toThrow('zip: highWaterMark');
  });
});
