import { EMPTY, interval, NEVER, of, range } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { takeUntil } from './take-until';
import {
  itDropsItsNotifierFirst,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  (cold) => takeUntil(cold('----x')),
  [['completes when the notifier emits', '-a-b-c|', 'a@1 b@3 |@4']],
);
itEndsCleanly((cold) => takeUntil(cold('----x')), { never: '|@4' });
itKeepsPace(takeUntil(NEVER), ['a', 'b', 'c']);

test('an empty notifier lets the source go on', () => {
  expect(play((cold) => cold('-a|').pipe(takeUntil(EMPTY)))).toBe('a@1 |@2');
});

test('with onComplete, an empty notifier stops it', () => {
  expect(play((cold) => cold('-a|').pipe(takeUntil(EMPTY, { onComplete: true })))).toBe('|@0');
});

test('an error of the notifier is passed on', () => {
  expect(play((cold) => cold('-a-b|').pipe(takeUntil(cold('--#'))))).toBe('a@1 #@2');
});

test('a date ends it', () => {
  expect(play(() => interval(100).pipe(takeUntil(new Date(250))))).toBe('0@100 1@200 |@250');
});

test('a predicate ends it before the value that passes', () => {
  expect(record(range(1, 9).pipe(takeUntil((n) => n > 2))).values).toEqual([1, 2]);
});

test('inclusive emits that value too', () => {
  expect(record(range(1, 9).pipe(takeUntil((n) => n > 2, { inclusive: true }))).values).toEqual([1, 2, 3]);
});

test('a notifier that emits at once keeps the source from starting', () => {
  const source = countingSource();
  expect(record(source.pipe(takeUntil([0]))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a pause does not silence the notifier', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('---a|').pipe(takeUntil(of(0))), { paused: true });
    flush();
    expect(String(recording)).toBe('|@0');
  });
});

itDropsItsNotifierFirst(takeUntil);
itFailsWithItsCallback(takeUntil);

test('a wrong argument throws at the call', () => {
  expect(() => takeUntil(1 as never)).toThrow('takeUntil: notifier must be');
  expect(() => takeUntil(new Date(NaN))).toThrow('takeUntil: date must be');
  expect(() => takeUntil(NEVER, true as never)).toThrow('takeUntil: options must be');
});
