import { Subject, toReflex } from 'millrace';
import { expect, test } from 'vitest';
import { Experiment, READINGS_A_SECOND, STRATEGIES } from './experiment';

/** Thirty values a second for a consumer of twenty, through a buffer of forty. */
function start() {
  const experiment = new Experiment();
  const ticks = new Subject();
  const histories = toReflex(experiment.histories(ticks), []);
  function after(seconds) {
    for (let tick = 0; tick < seconds * READINGS_A_SECOND; tick++) ticks.next(tick);
    return Object.fromEntries(STRATEGIES.map((strategy, index) => [strategy, histories.value[index].at(-1)]));
  }
  return { experiment, histories, after };
}

test('each strategy gives up something else', () => {
  const { drop, sliding, buffer, error } = start().after(10);
  expect(drop.delivered).toBe(200);
  expect(drop.dropped).toBeCloseTo(60, -1);
  expect(sliding.dropped).toBe(drop.dropped);
  expect(sliding.wait).toBeLessThan(0.8 * drop.wait);
  expect(buffer).toMatchObject({ delivered: 200, dropped: 0, failure: '' });
  expect(error.failure).toMatch(/^BackpressureError/);
});

test('a full buffer discards what a source that cannot wait sends', () => {
  const { experiment, after } = start();
  experiment.sourceCanWait.setValue(false);
  const { drop, buffer } = after(10);
  expect(buffer.dropped).toBe(drop.dropped);
  expect(buffer.dropped).toBeGreaterThan(0);
});

test('a consumer that speeds up empties the buffer, with no restart', () => {
  const { experiment, after } = start();
  const before = after(3).error;
  experiment.consumerRate.setValue(100);
  const { error } = after(10);
  expect(error).toMatchObject({ dropped: 0, failure: '' });
  expect(error.held).toBeLessThanOrEqual(1);
  expect(error.delivered).toBeGreaterThan(before.delivered + 300);
});

test('a pause stops delivery until it is lifted', () => {
  const { experiment, after } = start();
  const { delivered } = after(1).buffer;
  experiment.paused.setValue(true);
  expect(after(5).buffer).toMatchObject({ delivered, held: 40, dropped: 0 });
  experiment.paused.setValue(false);
  expect(after(1).buffer.delivered).toBeGreaterThan(delivered);
});

test('a restart, or a new buffer size, starts from nothing', () => {
  const { experiment, after } = start();
  after(10);
  experiment.restarts.next();
  expect(after(0).error).toEqual({ held: 0, delivered: 0, dropped: 0, wait: 0, failure: '' });
  experiment.bufferSize.setValue(5);
  expect(after(10).buffer.held).toBeLessThanOrEqual(5);
});

test('the history does not grow for ever', () => {
  const { histories, after } = start();
  after(20);
  const { length } = histories.value[0];
  after(20);
  expect(histories.value[0]).toHaveLength(length);
});
