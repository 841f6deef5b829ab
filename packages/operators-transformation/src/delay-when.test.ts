import { of, Subject, timer } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { delayWhen } from './delay-when';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

const operator = (cold) => delayWhen(() => cold('---x-x'));

itPlays(operator, [
  ['shifts values, and completes after the last', '-a-b|', 'a@4 b@6 |@6'],
  ['a later completion is not shifted', 'a----|', 'a@3 |@5'],
]);

itEndsCleanly(operator, { failing: '-a#', cancelled: '-a---b|' });

test('values that fall due during a pause wait', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('abc|').pipe(delayWhen(() => timer(3))), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 c@23 |@23');
  });
});

test('an error waits behind the values that were due, and cancels the others', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('ab---c#').pipe(delayWhen(() => timer(3))), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 #@13');
  });
});

test('a pause reaches the source', () => {
  new TestScheduler().run(({ flush }) => {
    const source = countingSource(5);
    record(source.pipe(delayWhen(() => timer(3))), { paused: true });
    flush();
    expect(source.pulled).toBe(0);
  });
});

test('values may overtake each other', () => {
  expect(play(() => of('a', 'b').pipe(delayWhen((_, index) => timer(5 - index))))).toBe('b@4 a@5 |@5');
});

test('a duration that completes drops its value', () => {
  expect(play((cold) => of('a').pipe(delayWhen(() => cold('--|'))))).toBe('|@2');
});

test('an error of a duration is passed on', () => {
  expect(play((cold) => of('a').pipe(delayWhen(() => cold('--#'))))).toBe('#@2');
});

test('a duration that emits at once lets its value through, once', () => {
  expect(record(of(1, 2).pipe(delayWhen(() => [0, 0]))).values).toEqual([1, 2]);
});

test('a consumer that fires the duration again gets the value once', () => {
  const signal = new Subject<void>();
  const seen: number[] = [];
  of(1)
    .pipe(delayWhen(() => signal))
    .subscribe((n) => {
      seen.push(n);
      signal.next();
    });
  signal.next();
  expect(seen).toEqual([1]);
});

itFailsWithItsCallback(delayWhen);

test('a wrong argument throws at the call', () => {
  expect(() => delayWhen(1 as never)).toThrow('delayWhen: duration must be');
});
