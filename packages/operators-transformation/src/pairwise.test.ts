import { pipe } from '@millrace/core';
import { expect, test } from 'vitest';
import { map } from './map';
import { pairwise } from './pairwise';
import {
  feedBack,
  itEndsCleanly,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () =>
  pipe(
    pairwise(),
    map(([a, b]) => a + b),
  );

itPlays(operator, [
  ['pairs neighbours', '-a-b-c|', 'ab@3 bc@5 |@6'],
  ['one value', '-a|', '|@2'],
]);

itEndsCleanly(operator);
itKeepsPace(operator(), ['ab', 'bc']);

test('a value that is fed back pairs with the newest', () => {
  expect(feedBack(pairwise(), { given: [1, 2], echo: 3 })).toEqual([
    [1, 2],
    [2, 3],
  ]);
});
