import { Observable, of, Subject } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { combineLatestAll } from './combine-latest-all';
import { onErrorResumeNext } from './on-error-resume-next';
import {
  BOTH_SILENT,
  itCollectsItsSources,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';

describe('combineLatestAll', () => {
  itPlaysPairs(
    (source, other) => of(source, other).pipe(combineLatestAll()),
    [
      BOTH_SILENT,
      ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
      ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  itCollectsItsSources(combineLatestAll);

  itFailsWithItsCallback((fail) => of([1]).pipe(combineLatestAll(fail)));
  itKeepsPace(of([1, 2], [3, 4]).pipe(combineLatestAll()), [
    [2, 3],
    [2, 4],
  ]);

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatestAll(1)).toThrow('combineLatestAll: the selector');
  });
});

it('with a selector, tears its streams down before a later teardown of the consumer', () => {
  const log = [];
  const outer = new Subject();
  const failing = new Observable((subscriber) => {
    subscriber.error('bad');
  });
  onErrorResumeNext(outer.pipe(combineLatestAll(() => 0)), ['next']).subscribe((value) => log.push(value));
  outer.next(new Observable(() => () => log.push('torn down')));
  outer.next(failing);
  outer.complete();
  expect(log).toEqual(['torn down', 'next']);
});
