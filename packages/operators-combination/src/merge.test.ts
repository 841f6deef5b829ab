import { asyncScheduler, NEVER, of, Subject, throwError } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { merge } from './merge';
import {
  BOTH_SILENT,
  expectPaced,
  itHoldsBackItsSource,
  itKeepsPace,
  itPlaysTwo,
} from '../../../tooling/tests/src/cases/many-sources';

describe('merge', () => {
  itPlaysTwo(
    (source, other) => merge(source, other),
    [
      BOTH_SILENT,
      ['completes when all are empty', '-|', '--|', '--|', '^!', '^-!'],
      ['interleaves its sources', '-a-b|', '--x--y|', '-axb-y|', '^---!', '^-----!'],
      ['passes on the first error', '-a--b|', '--x#', '-ax#', '^--!', '^--!'],
    ],
  );

  itPlaysTwo(
    (source, other) => merge(source, other, 1),
    [
      ['completes when all are empty, with a concurrency of 1', '-|', '--|', '---|', '^!', '-^-!'],
      [
        'stays with a source that never ends, until unsubscribed, with a concurrency of 1',
        '-a',
        '-x|',
        '-a',
        '^-----------!',
        [],
      ],
      ['runs its sources in turn, with a concurrency of 1', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
      ['stops at an error, with a concurrency of 1', '-a#', '-x|', '-a#', '^-!', []],
    ],
  );

  it('is empty with no sources', () => {
    expect(record(merge())).toMatchObject({ values: [], completed: true });
  });

  itKeepsPace(merge(of(1, 2), of(3)), [1, 2, 3]);

  it('lets no error overtake values that a pause holds back', () => {
    expectPaced(
      merge(
        of(1, 2, 3),
        throwError(() => 'bad'),
      ),
      [1, 2, 3],
      { error: 'bad' },
    );
  });

  itHoldsBackItsSource((source) => merge(NEVER, source));

  it('subscribes to a hot source during a pause', () => {
    const hot = new Subject();
    record(merge(of(1, 2), hot), { paused: true });
    expect(hot.observed).toBe(true);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => merge(NEVER, {})).toThrow('merge: source 1 must be');
    expect(() => merge(NEVER, NEVER, 0)).toThrow('merge: concurrency');
  });
});

it('subscribes to its sources on a trailing scheduler', () => {
  new TestScheduler().run(({ flush }) => {
    const seen = [];
    merge(of(1), of(2), asyncScheduler).subscribe((value) => seen.push(value));
    expect(seen).toEqual([]);
    flush();
    expect(seen).toEqual([1, 2]);
  });
});
