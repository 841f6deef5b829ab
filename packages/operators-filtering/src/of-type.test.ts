import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { ofType } from './of-type';
import { itEndsCleanly, itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => ofType(String), [['keeps what matches', '-a|', 'a@1 |@2']]);
itEndsCleanly(() => ofType(String));
itKeepsPace(ofType(String), ['a', 'b', 'c']);

test('wrappers stand for their primitives', () => {
  const source = of<unknown[]>(1, 'a', 2.5, '1', false, 3n, Symbol.iterator, null);
  expect(record(source.pipe(ofType(Number))).values).toEqual([1, 2.5]);
  expect(record(source.pipe(ofType(String))).values).toEqual(['a', '1']);
  expect(record(source.pipe(ofType(Boolean))).values).toEqual([false]);
  expect(record(source.pipe(ofType(BigInt))).values).toEqual([3n]);
  expect(record(source.pipe(ofType(Symbol))).values).toEqual([Symbol.iterator]);
});

test('a class matches its subclasses', () => {
  expect(record(of(new RangeError('a'), 'b', null, new Date()).pipe(ofType(Error))).values).toEqual([
    new RangeError('a'),
  ]);
});

test('a wrong argument throws at the call', () => {
  expect(() => ofType('string' as never)).toThrow('ofType: type must be');
  expect(() => ofType((() => true) as never)).toThrow('ofType: type must be');
});
