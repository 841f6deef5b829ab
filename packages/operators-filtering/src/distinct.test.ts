import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinct } from './distinct';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => distinct(), [['drops what it has seen', 'abacb|', 'a@0 b@1 c@3 |@5']]);
itEndsCleanly(() => distinct());
itKeepsPace(distinct(), ['a', 'b', 'c']);

test('it compares keys', () => {
  expect(record(of('ab', 'c', 'de').pipe(distinct((text) => text.length))).values).toEqual(['ab', 'c']);
});

test('equals compares with every key', () => {
  expect(
    record(of('a', 'b', 'A').pipe(distinct({ equals: (a, b) => a.toLowerCase() === b.toLowerCase() })))
      .values,
  ).toEqual(['a', 'b']);
});

test('past maxKeys the oldest key is forgotten', () => {
  expect(record(of(1, 2, 1, 3, 2, 1).pipe(distinct({ maxKeys: 2 }))).values).toEqual([1, 2, 3, 1]);
});

test('maxKeys works with equals', () => {
  expect(record(of(1, 2, 1, 3, 2, 1).pipe(distinct({ maxKeys: 2, equals: Object.is }))).values).toEqual([
    1, 2, 3, 1,
  ]);
});

test('a flush forgets every key', () => {
  expect(play((cold) => cold('aa-aa|').pipe(distinct(undefined, cold('--x|'))))).toBe('a@0 a@3 |@5');
});

test('an error of flushes is passed on', () => {
  expect(play((cold) => cold('a--b|').pipe(distinct({ flushes: cold('--#') })))).toBe('a@0 #@2');
});

test('a repeat that is fed back is dropped', () => {
  expect(feedBack(distinct(), { given: [1], echo: 1 })).toEqual([1]);
});

itFailsWithItsCallback(distinct, (fail) => distinct({ equals: fail }));

test('a wrong argument throws at the call', () => {
  expect(() => distinct(1 as never)).toThrow('distinct: key must be');
  expect(() => distinct({ equals: 1 as never })).toThrow('distinct: equals must be');
  expect(() => distinct({ maxKeys: 0 })).toThrow('distinct: maxKeys must be');
  expect(() => distinct(undefined, 1 as never)).toThrow('distinct: flushes must be');
});
