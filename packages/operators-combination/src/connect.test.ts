import { BehaviorSubject, identity, Observable, of } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { connect } from './connect';
import { merge } from './merge';
import { partition } from './partition';
import {
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itPlays,
} from '../../../tooling/tests/src/cases/many-sources';
import { zip } from './zip';
import { concat } from './concat';

describe('connect', () => {
  itPlays(
    (source) => source.pipe(connect(identity)),
    [
      ['completes when the source is empty', '-|', '-|', '^!'],
      ['follows a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
      ['passes on an error', '-a#', '-a#', '^-!'],
    ],
  );

  it('shares one synchronous run among all uses', () => {
    expect(record(of(1, 2).pipe(connect((shared) => merge(shared, shared))))).toMatchObject({
      values: [1, 1, 2, 2],
      completed: true,
    });
  });

  it('uses its connector', () => {
    expect(record(of(1).pipe(connect(identity, { connector: () => new BehaviorSubject(0) })))).toMatchObject({
      values: [0, 1],
      completed: true,
    });
  });

  it('does not hang when one side of a zip lags far behind the other', () => {
    const lagging = (shared) => zip(shared, partition(shared, (n) => n >= 500)[0]);
    const seen = record(countingSource(1000).pipe(connect(lagging)), { paused: true });
    for (let count = 0; count < 500; count++) seen.pull();
    expect([seen.values.length, seen.values.at(-1), seen.completed]).toEqual([500, [499, 999], false]);
    seen.resume();
    expect(seen.completed).toBe(true);
  });

  itHoldsBackItsSource((source) => source.pipe(connect((shared) => zip(shared, shared))));
  itFailsWithItsCallback((fail) => of(1).pipe(connect(fail)));

  it('rejects wrong arguments at the call', () => {
    expect(() => connect()).toThrow('connect: selector');
    expect(() => connect(identity, {})).toThrow('connect: connector');
  });
});

it('tears down what the first values started before the source', () => {
  const log = [];
  const open = (name) => new Observable(() => () => log.push(name));
  const source = new Observable((subscriber) => {
    subscriber.next(1);
    return () => log.push('source');
  });
  const first = (shared) => new Observable((subscriber) => shared.subscribe(() => subscriber.complete()));
  source
    .pipe(connect((shared) => concat(first(shared), open('started'))))
    .subscribe()
    .unsubscribe();
  expect(log).toEqual(['started', 'source']);
});
