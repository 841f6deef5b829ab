import { EMPTY, of, range } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipUntil } from './skip-until';
import {
  itDropsItsNotifierFirst,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays((cold) => skipUntil(cold('--x')), [['opens when the notifier emits', '-a-b-c|', 'b@3 c@5 |@6']]);
itEndsCleanly((cold) => skipUntil(cold('--x')));
itKeepsPace(skipUntil([0]), ['a', 'b', 'c']);

test('an empty notifier never opens it', () => {
  expect(play((cold) => cold('-a|').pipe(skipUntil(EMPTY)))).toBe('|@2');
});

test('an error of the notifier is passed on', () => {
  expect(play((cold) => cold('-a-b|').pipe(skipUntil(cold('--#'))))).toBe('#@2');
});

test('a date opens it', () => {
  expect(play((cold) => cold('-a-b|').pipe(skipUntil(new Date(2))))).toBe('b@3 |@4');
});

test('a predicate opens it at the value that passes', () => {
  expect(record(range(1, 9).pipe(skipUntil((n) => n > 7))).values).toEqual([8, 9]);
});

test('the notifier is let go at its first value', () => {
  new TestScheduler().run(({ cold, expectSubscriptions }) => {
    const notifier = cold('--x-x');
    cold('-----|').pipe(skipUntil(notifier)).subscribe();
    expectSubscriptions(notifier.subscriptions).toBe('^-!');
  });
});

test('a pause does not silence the notifier', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('---a|').pipe(skipUntil(of(0))), { paused: true });
    flush();
    expect(String(recording)).toBe('a@3 |@4');
  });
});

itDropsItsNotifierFirst(skipUntil);
itFailsWithItsCallback(skipUntil);

test('a wrong argument throws at the call', () => {
  expect(() => skipUntil(null as never)).toThrow('skipUntil: notifier must be');
  expect(() => skipUntil(new Date(NaN))).toThrow('skipUntil: date must be');
});
