import { expect, test } from 'vitest';
import { findIndex } from './find-index';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => findIndex((letter) => letter === 'b');

itPlays(operator, [['emits the index of the first match', '-a-b-c|', '1@3 |@3']]);
itEndsCleanly(operator, { empty: '-1@2 |@2' });
itKeepsPace(operator(), [1]);
itPassesIndexAndSource(findIndex);
itHoldsItsResult(
  findIndex(() => false),
  { given: ['a'], expected: [-1] },
);
itFailsWithItsCallback(findIndex);

test('a wrong argument throws at the call', () => {
  expect(() => findIndex(1 as never)).toThrow('findIndex: predicate must be');
});
