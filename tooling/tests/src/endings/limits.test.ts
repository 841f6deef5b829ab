import { setImmediate as turn } from 'node:timers/promises';
import * as m from 'millrace';
import { describe, expect, it } from 'vitest';

const failure = new Error('the source failed');
const upTo = (count) => [...Array(count).keys()];

/** Each runs `work` for each value, and emits its result. */
const family = {
  concatMap: (work, options) => m.concatMap(work, options),
  concatAll: (work, options) =>
    m.pipe(
      m.map((n) => m.defer(() => work(n))),
      m.concatAll(options),
    ),
  mergeMap: (work, options) => m.mergeMap(work, options),
  'mergeMap, ordered': (work, options) => m.mergeMap(work, { ...options, ordered: true }),
  mergeAll: (work, options) =>
    m.pipe(
      m.map((n) => m.defer(() => work(n))),
      m.mergeAll(options),
    ),
  mergeScan: (work, options) => m.mergeScan((_, n) => work(n), 0, options),
  expand: (work, options) =>
    m.pipe(
      m.map((n) => ({ n })),
      m.expand((seed) => (typeof seed === 'object' ? work(seed.n) : m.EMPTY), options),
      m.filter((result) => typeof result !== 'object'),
    ),
};

describe.each(Object.entries(family))('delayError in %s', (_, flatten) => {
  it.each([undefined, 3])('finishes all before the error, at a concurrency of %s', async (concurrency) => {
    const seen = [];
    const done = m
      .concat(
        m.range(0, 1000),
        m.throwError(() => failure),
      )
      .pipe(flatten((n) => turn(n), { concurrency, delayError: true }))
      .forEach((n) => turn(seen.push(n)));
    await expect(done).rejects.toBe(failure);
    expect(seen.sort((a, b) => a - b)).toEqual(upTo(1000));
  });

  it("does not delay an inner's error", async () => {
    const source = m.of(1, 2).pipe(m.concatWith(m.throwError(() => failure)));
    const work = (n) => (n === 1 ? Promise.reject('inner') : m.NEVER);
    await expect(source.pipe(flatten(work, { delayError: true })).forEach(m.noop)).rejects.toBe('inner');
  });
});

it.each([100, 1000])('delayError saves the %i lines before a bad byte', async (count) => {
  const saved = [];
  const done = m
    .of(Buffer.from('good\n'.repeat(count)), Buffer.from([0xff, 10]))
    .pipe(
      m.lines(),
      m.concatMap(async (line) => saved.push(await turn(line)), { delayError: true }),
    )
    .forEach(m.noop);
  await expect(done).rejects.toThrow(/^lines: /);
  expect(saved).toHaveLength(count);
});

describe.each(Object.entries(family).slice(2))('a value as the concurrency of %s', (name, flatten) => {
  function start(initialValue) {
    const concurrency = m.reflex({ initialValue });
    const [inners, errors] = [[], []];
    const work = () => inners[inners.push(new m.Subject()) - 1];
    m.range(0, 1000)
      .pipe(flatten(work, { concurrency }))
      .subscribe({ error: (error) => errors.push(error) });
    return { concurrency, inners, errors, running: () => inners.filter((inner) => inner.observed).length };
  }

  it('is followed up at once, and down as inners end', () => {
    const { concurrency, inners, running } = start(2);
    const counts = [running()];
    for (const step of [
      () => concurrency.setValue('200'),
      () => concurrency.setValue(1),
      () => inners.slice(0, 199).forEach((inner) => inner.complete()),
      () => inners[199].complete(),
    ]) {
      step();
      counts.push(running());
    }
    expect([counts, inners.length]).toEqual([[2, 200, 200, 1, 1], 201]);
  });

  it('fails the stream when it is wrong, or fails', () => {
    const [wrong, failed] = [start(2), start(2)];
    wrong.concurrency.setValue(0);
    failed.concurrency.setError(failure);
    expect(wrong.errors).toEqual([
      new RangeError(`${name.split(',')[0]}: concurrency must be at least 1, but got 0`),
    ]);
    expect([failed.errors, failed.running(), wrong.running()]).toEqual([[failure], 0, 0]);
  });
});

it('a value may stand where the number does, inside a batch too', () => {
  let started = 0;
  const work = () => (started++, m.NEVER);
  m.batch(() =>
    m
      .range(0, 10)
      .pipe(m.mergeMap(work, m.reflex({ initialValue: 3 })))
      .subscribe(),
  );
  expect(started).toBe(3);
});
