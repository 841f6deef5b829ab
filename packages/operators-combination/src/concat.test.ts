import { EMPTY, NEVER, Observable, of, Subject } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { concat } from './concat';
import {
  itHoldsBackItsSource,
  itKeepsPace,
  itMissesNothingHot,
  itPlaysTwo,
} from '../../../tooling/tests/src/cases/many-sources';

describe('concat', () => {
  itPlaysTwo(
    (source, other) => concat(source, other),
    [
      ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
      ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
      ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
      ['stops at an error', '-a#', '-x|', '-a#', '^-!', []],
    ],
  );

  it('is empty with no sources', () => {
    expect(record(concat())).toMatchObject({ values: [], completed: true });
  });

  itKeepsPace(concat(of(1, 2), [3]), [1, 2, 3]);

  itMissesNothingHot((hot) => concat(of(0), hot));

  itHoldsBackItsSource((source) => concat(EMPTY, source));

  it('runs 20,000 synchronous sources that waited behind a slow one', () => {
    const slow = new Subject();
    const seen = record(concat(slow, ...Array.from({ length: 20_000 }, (_, n) => of(n))));
    slow.complete();
    expect([seen.values.length, seen.completed]).toEqual([20_000, true]);
  });

  it('lines its sources up on a scheduler', () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(concat(of(1), of(2), scheduler));
    expect(seen.values).toEqual([]);
    scheduler.flush();
    expect(seen).toMatchObject({ values: [1, 2], completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => concat(NEVER, null)).toThrow('concat: source 1 must be');
  });
});

it('starts a waiting source inside the completion of a synchronous one, as RxJS does', () => {
  const log = [];
  const sync = (name) =>
    new Observable((subscriber) => {
      log.push(name);
      subscriber.complete();
      return () => log.push(`${name} torn down`);
    });
  const gate = new Subject();
  concat(gate, sync('a'), sync('b')).subscribe();
  gate.complete();
  expect(log).toEqual(['a', 'b', 'b torn down', 'a torn down']);
});
