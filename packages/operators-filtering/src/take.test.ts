import { Subject } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { take } from './take';
import {
  feedBack,
  itEndsCleanly,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  () => take(2),
  [
    ['completes at the count', '-a-b-c|', 'a@1 b@3 |@3'],
    ['a short source', '-a|', 'a@1 |@2'],
    ['an error after the count', '-ab#', 'a@1 b@2 |@2'],
  ],
);

itEndsCleanly(() => take(2));
itKeepsPace(take(2), ['a', 'b']);

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(take(3))).values).toEqual([0, 1, 2]);
  expect(source.active).toBe(0);
});

test('a count of 0 or less never subscribes', () => {
  const source = countingSource();
  expect(record(source.pipe(take(0))).completed).toBe(true);
  expect(record(source.pipe(take(-1))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a value fed back after the last is ignored', () => {
  expect(feedBack(take(1), { given: [1], echo: 2 })).toEqual([1, '|']);
});

test('an error fed back after the last is ignored', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(take(1)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.error(new Error('late'));
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1, '|']);
});

test('a wrong argument throws at the call', () => {
  expect(() => take(NaN)).toThrow('take: count must be');
  expect(() => take('one' as never)).toThrow('take: count must be');
});
