import {
  BackpressureError,
  config,
  countingSource,
  parallelMap,
  range,
  Subject,
  task,
  threadPool,
} from 'millrace';
import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { Trial } from './trial';

describe.each([true, false])('parallelMap, ordered: %s', (ordered) => {
  const pool = threadPool({ size: 2 });
  const { queueLimit } = config;
  const failure = new Error('failed');
  const square = task('data:text/javascript,export default (n) => n * n');
  const make = () => parallelMap(square, { pool, ordered });
  const squares = (length) => Array.from({ length }, (_, n) => n * n);
  const inOrder = (values) => (ordered ? values : values.toSorted((a, b) => a - b));

  async function ended(trial) {
    await new Promise((resolve) => trial.flow.add(resolve));
    await new Promise(setImmediate);
    expect([trial.breaches, trial.leaks, trial.unwanted]).toEqual([[], 0, 0]);
    return trial;
  }

  afterEach(() => void (config.queueLimit = queueLimit));
  afterAll(() => pool.shutdown());

  it('gives every result to a consumer that pauses', async () => {
    const trial = new Trial();
    trial.react = (moment, index) => {
      if (moment !== 'value' || index % 7 > 1) return;
      trial.flow.pause();
      setImmediate(() => trial.flow.resume());
    };
    const { values, ending } = await ended(trial.start({ make }, range(0, 1000)));
    expect([inOrder(values), ending]).toEqual([squares(1000), 'complete']);
  });

  it('stops an endless synchronous source when the consumer leaves', async () => {
    const trial = new Trial();
    const source = countingSource();
    trial.react = (moment, index) => moment === 'value' && index === 2 && trial.flow.unsubscribe();
    await ended(trial.start({ make }, source));
    expect([trial.values.length, source.active]).toEqual([3, 0]);
  });

  it.each(['complete', 'error'])('takes values that are fed back, and then %s', async (end) => {
    const trial = new Trial();
    const source = new Subject();
    trial.react = (moment, index) =>
      moment === 'value' && (index < 4 ? source.next(index + 1) : source[end](failure));
    trial.start({ make }, source);
    source.next(0);
    const { values, ending } = await ended(trial);
    expect([values, ending]).toEqual([squares(5), end === 'error' ? { error: failure } : 'complete']);
  });

  it('fails by name at the queue limit', async () => {
    config.queueLimit = 200;
    const source = new Subject();
    const trial = new Trial().start({ make }, source);
    range(0, 1000).subscribe(source);
    const { error } = (await ended(trial)).ending;
    expect(error).toBeInstanceOf(BackpressureError);
    expect(error.message).toMatch(/^parallelMap: /);
  });
});
