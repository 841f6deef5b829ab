import { EMPTY, Observable, Subject, timer } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { debounce } from './debounce';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itNeverPausesItsSource,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  (cold) => debounce(() => cold('--x')),
  [
    ['emits after silence', 'ab---c---|', 'b@3 c@7 |@9'],
    ['completion flushes', '-a|', 'a@2 |@2'],
  ],
);

itEndsCleanly((cold) => debounce(() => cold('--x')), { failing: '-a#', cancelled: '-a---b|' });

test('a number is milliseconds', () => {
  expect(play((cold) => cold('ab---c---|').pipe(debounce(2)))).toBe('b@3 c@7 |@9');
});

test('a duration that completes releases nothing', () => {
  expect(play((cold) => cold('a-b--|').pipe(debounce(() => EMPTY)))).toBe('b@5 |@5');
});

test('a duration that emits at once lets every value through, once', () => {
  expect(play((cold) => cold('a-b|').pipe(debounce(() => [1, 2])))).toBe('a@0 b@2 |@3');
});

test('an error of the duration is passed on', () => {
  expect(play((cold) => cold('a---|').pipe(debounce(() => cold('-#'))))).toBe('#@1');
});

itNeverPausesItsSource(debounce(() => timer(5)));

test('a value that the teardown of a duration pushes is the newest', () => {
  const source = new Subject<number>();
  const recording = record(
    source.pipe(
      debounce(
        (n) =>
          new Observable(() => () => {
            if (n === 1) source.next(3);
          }),
      ),
    ),
  );
  source.next(1);
  source.next(2);
  source.complete();
  expect(recording.values).toEqual([3]);
});

itFailsWithItsCallback(debounce);

test('a wrong argument throws at the call', () => {
  expect(() => debounce('one' as never)).toThrow('debounce: duration must be');
  expect(() => debounce(NaN)).toThrow('debounce: ms must be');
});
