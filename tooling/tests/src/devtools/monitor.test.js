import * as m from 'millrace';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Monitor, READING_PERIOD } from '../../../../packages/devtools/src/drawing/monitor';
import { debugThisTest } from './debugging.js';

let monitor;

beforeEach(() => {
  vi.useFakeTimers();
  debugThisTest();
  monitor = new Monitor();
});
afterEach(() => void vi.useRealTimers());

function readAfter(readings, each = m.noop) {
  let reading;
  for (let index = 0; index < readings; index++) {
    each(index);
    vi.advanceTimersByTime(READING_PERIOD);
    reading = monitor.read();
  }
  return reading;
}

it.each([0, 1, 2])('marks stage %i of three when it is the slowest, and no other', (slowest) => {
  const steps = [0, 1, 2].map((index) => m.concatMap(() => m.timer(index === slowest ? 100 : 10)));
  m.range(0, Infinity)
    .pipe(...steps)
    .subscribe();
  readAfter(10);
  // Through several spells in which its queue empties to half and fills again.
  for (let round = 0; round < 40; round++) {
    const { rows, isBottleneck, rateOf } = readAfter(1);
    const { cells } = rows[0];
    expect(cells.filter(isBottleneck)).toEqual([cells[slowest + 1]]);
    expect(rateOf(cells.at(-1))).toBeCloseTo(10, 0);
  }
});

it('flags a count that keeps growing, and not one that is large, or comes and goes', () => {
  const source = new m.Subject();
  for (let index = 0; index < 1000; index++) source.subscribe();
  const passing = [];
  const { rows, isGrowing } = readAfter(20, (index) => {
    if (index % 3 === 0) source.subscribe();
    passing.push(source.subscribe());
    if (index % 4 === 3) for (const subscription of passing.splice(1)) subscription.unsubscribe();
  });
  expect(rows.map((row) => [row.count, isGrowing(row)])).toEqual([
    [1000, false],
    [7, true],
    [1, false],
  ]);
  expect(readAfter(60).isGrowing(rows[1])).toBe(false);
});
