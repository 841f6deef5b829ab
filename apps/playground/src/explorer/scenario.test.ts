import { expect, test } from 'vitest';
import { parseInput } from './examples/example';
import { MOST_MARBLES, valueFrom, withValues } from './scenario';

test('only text that is written as a number becomes one', () => {
  expect(['1', '-2.5', '007', '1e3', 'NaN', 'Infinity', 'x'].map(valueFrom)).toEqual([
    1,
    -2.5,
    '007',
    '1e3',
    'NaN',
    'Infinity',
    'x',
  ]);
});

test('new values keep the old times, and further ones come before the end', () => {
  const input = parseInput('A@100 B@700 |@850');
  expect(withValues(input, 'x')).toEqual(parseInput('x@100 |@850'));
  expect(withValues(input, ' 1, 2,,3 , 4,')).toEqual(parseInput('1@100 2@700 3@750 4@800 |@850'));
});

test('an input never gets more marbles, or later ones, than a link can carry', () => {
  const { marbles } = withValues(parseInput('A@1000 |@500'), 'x,'.repeat(100));
  expect(marbles).toEqual(Array(MOST_MARBLES).fill({ time: 1000, value: 'x' }));
});
