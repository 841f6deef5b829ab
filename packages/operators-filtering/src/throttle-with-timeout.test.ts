import { expect, test } from 'vitest';
import {
  itEndsCleanly,
  itNeverPausesItsSource,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';
import { throttleWithTimeout } from './throttle-with-timeout';

itPlays(
  () => throttleWithTimeout(2),
  [
    ['emits after silence', 'ab---c---|', 'b@3 c@7 |@9'],
    ['completion flushes', '-a|', 'a@2 |@2'],
  ],
);

itEndsCleanly(() => throttleWithTimeout(2), { failing: '-a#', cancelled: '-a---b|' });
itNeverPausesItsSource(throttleWithTimeout(5));

test('it emits the last of each run', () => {
  expect(
    play((cold) =>
      cold(`100ms ${'a 99ms '.repeat(10)} 200ms b 299ms b 299ms B 1999ms c 1999ms (C|)`).pipe(
        throttleWithTimeout(1000),
      ),
    ),
  ).toBe('B@2900 c@4900 C@5900 |@5900');
});

test('a wrong argument throws at the call', () => {
  expect(() => throttleWithTimeout(NaN)).toThrow('throttleWithTimeout: ms must be');
  expect(() => throttleWithTimeout(1, {} as never)).toThrow('throttleWithTimeout: scheduler must be');
});
