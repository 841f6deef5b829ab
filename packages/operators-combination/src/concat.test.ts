import { EMPTY, NEVER, Observable, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { concat } from './concat';

describe('concat', () => {
  it.each([
    ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
    ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
    ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
    ['stops at an error', '-a#', '-x|', '-a#', '^-!', []],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(concat(source, other), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty with no sources', () => {
    expect(record(concat())).toMatchObject({ values: [], completed: true });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(concat(of(1, 2), [3]), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('misses nothing of a hot source under for await', async () => {
    const hot = new Subject();
    const seen = [];
    for await (const n of concat(of(0), hot)) {
      seen.push(n);
      if (n > 0) continue;
      hot.next(1);
      hot.next(2);
      hot.complete();
    }
    expect(seen).toEqual([0, 1, 2]);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(concat(EMPTY, source), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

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
