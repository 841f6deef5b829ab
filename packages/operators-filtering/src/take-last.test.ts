import { range } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { take } from './take';
import { takeLast } from './take-last';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  () => takeLast(2),
  [
    ['emits the tail on completion', '-a-b-c|', 'b@6 c@6 |@6'],
    ['a short source', '-a|', 'a@2 |@2'],
  ],
);

itEndsCleanly(() => takeLast(2), { failing: '-a#', cancelled: '-a---b|' });
itKeepsPace(takeLast(2), ['b', 'c']);
itHoldsItsResult(takeLast(2), { given: ['a', 'b', 'c'], expected: ['b', 'c'] });

test('a count of 0 never subscribes', () => {
  const source = countingSource();
  expect(record(source.pipe(takeLast(0))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a consumer that leaves during the flush gets no more', () => {
  expect(record(range(0, 9).pipe(takeLast(5), take(2))).events.map(({ kind }) => kind)).toEqual([
    'N',
    'N',
    'C',
  ]);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeLast(NaN)).toThrow('takeLast: count must be');
  expect(() => takeLast('one' as never)).toThrow('takeLast: count must be');
});
