import { expect, test } from 'vitest';
import { find } from './find';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => find((letter) => letter === 'b');

itPlays(operator, [['emits the first match', '-a-b-c|', 'b@3 |@3']]);
itEndsCleanly(operator, { empty: 'undefined@2 |@2' });
itKeepsPace(operator(), ['b']);
itPassesIndexAndSource(find);
itHoldsItsResult(
  find(() => false),
  { given: ['a'], expected: [undefined] },
);

test('a match that is fed back is ignored', () => {
  expect(
    feedBack(
      find((n) => n > 0),
      { given: [1], echo: 2 },
    ),
  ).toEqual([1, '|']);
});

itFailsWithItsCallback(find);

test('a wrong argument throws at the call', () => {
  expect(() => find(1 as never)).toThrow('find: predicate must be');
});
