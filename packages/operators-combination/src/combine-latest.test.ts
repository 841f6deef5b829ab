import { NEVER, of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { combineLatest } from './combine-latest';

describe('combineLatest', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
    ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(combineLatest([source, other]), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty with no sources', () => {
    expect(record(combineLatest({}))).toMatchObject({ values: [], completed: true });
  });

  it('emits a new array each time, of any length', () => {
    expect(record(combineLatest([[1], [2], [3], [4, 5]]))).toMatchObject({
      values: [
        [1, 2, 3, 4],
        [1, 2, 3, 5],
      ],
      completed: true,
    });
  });

  it('emits a new record each time', () => {
    expect(record(combineLatest({ a: [1], b: [2, 3] }))).toMatchObject({
      values: [
        { a: 1, b: 2 },
        { a: 1, b: 3 },
      ],
      completed: true,
    });
  });

  it('treats a key named __proto__ as any other', () => {
    const [value] = record(combineLatest({ ['__proto__']: of({ polluted: true }) })).values;
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.polluted).toBeUndefined();
  });

  it('takes a selector', () => {
    expect(record(combineLatest([[2], [3, 4]], (a, b) => a * b))).toMatchObject({
      values: [6, 8],
      completed: true,
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(combineLatest([of(1)], fail)).error).toBe(failure);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [
      [2, 3],
      [2, 4],
    ];
    const seen = record(
      combineLatest([
        [1, 2],
        [3, 4],
      ]),
      { paused: true },
    );
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(combineLatest([of(1), source]), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatest(NEVER, NEVER)).toThrow('combineLatest: sources');
    expect(() => combineLatest({ a: 1 })).toThrow('combineLatest: source "a"');
    expect(() => combineLatest([NEVER], 1)).toThrow('combineLatest: the selector');
  });
});
