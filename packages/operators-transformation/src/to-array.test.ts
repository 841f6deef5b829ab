import { of, pipe } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';
import { toArray } from './to-array';

const operator = () =>
  pipe(
    toArray(),
    map((letters) => letters.length),
  );

itPlays(operator, [['emits one array on completion', '-a-b-c|', '3@6 |@6']]);
itEndsCleanly(operator, { empty: '0@2 |@2', failing: '-a#' });
itKeepsPace(toArray(), [['a', 'b', 'c']]);
itHoldsItsResult(toArray(), { given: ['a', 'b'], expected: [['a', 'b']] });

test('each subscription has an array of its own', () => {
  const all = of(1).pipe(toArray());
  record(all);
  expect(record(all).values).toEqual([[1]]);
});
