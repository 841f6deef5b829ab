import { expect, test } from 'vitest';
import { layOut } from './layout';

const value = (time, text = 'x') => ({ kind: 'value', time, text });
const places = (marks) => layOut(marks, 1000).map(({ x, lane }) => [x, lane]);

test('marbles that would overlap stack, and the line is used again as soon as it is free', () => {
  expect(places([value(100), value(110), value(130)])).toEqual([
    [100, 0],
    [110, 1],
    [130, 0],
  ]);
});

test('a stack is five deep at most', () => {
  expect(places(Array(9).fill(value(100)))).toHaveLength(5);
});

test('an ending stands clear of a value at the same time', () => {
  expect(places([value(100), { kind: 'complete', time: 100, text: '' }])[1]).toEqual([118, 0]);
});

test('a long value is cut, and stays on the track', () => {
  const [{ text, x }] = layOut([value(0, '😀'.repeat(50))], 1000);
  expect(text).toBe(`${'😀'.repeat(25)}…`);
  expect(x).toBeGreaterThan(50);
});
