import * as m from 'millrace';
import * as rx from 'rxjs';
import { describe, expect, it } from 'vitest';

const LENGTH = 2000;
const upTo = (length) => [...Array(length).keys()];
const slowly = (ms = 1) => m.concatMap((value) => m.of(value).pipe(m.delay(ms)));

/** All the values of a stream, which must complete. */
function valuesOf(stream, options?) {
  return new m.TestScheduler().run(({ flush }) => {
    const recording = m.record(stream, options);
    if (options?.paused) m.asyncScheduler.schedule(() => recording.resume(), 10);
    flush();
    expect([recording.completed, recording.error]).toEqual([true, undefined]);
    return recording.values;
  });
}

describe.each([
  ['a fast consumer', {}],
  ['a slow consumer', { busyFor: 2 }],
  ['a consumer that starts paused', { paused: true, busyFor: 2 }],
])('with %s', (_, consumer) => {
  const source = m.range(0, LENGTH);
  const drain = (stream) => valuesOf(stream, consumer);
  const isLow = (n) => n < LENGTH / 2;
  const halves = upTo(LENGTH / 2).map((n) => [n, n + LENGTH / 2]);
  /** Runs of 300, so that one group gets further ahead of the other than any high-water mark. */
  const inRuns = (n) => (n < 2 ? n : Math.floor(n / 300) % 2);
  const runs = [0, 1].map((key) => upTo(LENGTH).filter((n) => inRuns(n) === key));
  const zipped = runs[1].map((n, index) => [runs[0][index], n]);

  it('three groups into two slots end as they do in RxJS', () => {
    const pipeline = ({ range, groupBy, mergeMap, toArray }) =>
      range(0, LENGTH).pipe(
        groupBy((n) => 'abc'[n % 3]),
        mergeMap((group) => group.pipe(toArray()), 2),
      );
    const expected = [];
    pipeline(rx).subscribe((value) => expected.push(value));
    expect(expected.map((group) => group.length)).toEqual([667, 667, 0]);
    expect(drain(pipeline(m)).sort((a, b) => b.length - a.length || a[0] - b[0])).toEqual(expected);
  });

  it('more groups than a queue holds wait for two slots', () => {
    const counts = source.pipe(
      m.groupBy((n) => n % 500),
      m.mergeMap((group) => group.pipe(m.count()), 2),
    );
    expect(drain(counts).sort((a, b) => b - a)).toEqual([4, 4, ...Array(498).fill(0)]);
  });

  it('groups with queues of their own lose nothing', () => {
    const stream = source.pipe(
      m.groupBy(inRuns),
      m.mergeMap((group) => group.pipe(slowly()), 2),
    );
    expect(drain(stream).sort((a, b) => a - b)).toEqual(upTo(LENGTH));
  });

  it('groups that end by a duration lose nothing', () => {
    const stream = m.interval(1).pipe(
      m.take(300),
      m.groupBy((n) => Math.floor(n / 10), { duration: (group) => group.pipe(m.debounceTime(3)) }),
      m.mergeAll(50),
    );
    expect(drain(stream).sort((a, b) => a - b)).toEqual(upTo(300));
  });

  describe.each([
    ['directly', m.identity],
    ['through a queue', slowly()],
  ])('two groups, read %s,', (_, through) => {
    const ofKey = (groups, key) =>
      groups.pipe(
        m.filter((group) => group.key === key),
        m.mergeAll(),
        through,
      );

    it('zip', () => {
      const stream = source.pipe(
        m.groupBy(inRuns, { connector: () => new m.ReplaySubject() }),
        m.map(through),
        m.bufferCount(2),
        m.mergeMap((groups) => m.zip(groups)),
      );
      expect(drain(stream)).toEqual(zipped);
    });

    it('zip when the second opens late', () => {
      const stream = source.pipe(
        m.groupBy(isLow),
        m.connect((groups) => m.zip(ofKey(groups, true), ofKey(groups, false))),
      );
      expect(drain(stream)).toEqual(halves);
    });

    it('compare', () => {
      const stream = source.pipe(
        m.groupBy(isLow, { element: (n) => n % (LENGTH / 2) }),
        m.connect((groups) => ofKey(groups, true).pipe(m.sequenceEqual(ofKey(groups, false)))),
      );
      expect(drain(stream)).toEqual([true]);
    });

    it('merge in order', () => {
      expect(drain(source.pipe(m.groupBy(inRuns), m.mergeMap(through, { ordered: true })))).toEqual(
        runs.flat(),
      );
    });
  });

  it('groups that merge in order stay in order through a later stage', () => {
    const stream = source.pipe(
      m.groupBy((n) => n % 2),
      m.mergeMap(m.identity, { ordered: true }),
      m.mergeMap((n) => [n, n]),
    );
    const sorted = upTo(LENGTH).sort((a, b) => (a % 2) - (b % 2));
    expect(drain(stream)).toEqual(sorted.flatMap((n) => [n, n]));
  });

  it('overlapping windows merge in order', () => {
    const stream = source.pipe(m.windowCount(600, 300), m.mergeMap(m.identity, { ordered: true }));
    expect(drain(stream)).toEqual(
      upTo(7).flatMap((index) => upTo(LENGTH).slice(index * 300, index * 300 + 600)),
    );
  });

  it('windows go through concatMap', () => {
    const stream = source.pipe(
      m.windowCount(300),
      m.concatMap((window) => window.pipe(m.toArray())),
    );
    expect(drain(stream).flat()).toEqual(upTo(LENGTH));
  });

  it.each([
    ['a cold source', () => source],
    ['a shared source', () => source.pipe(m.subscribeOn(m.asyncScheduler), m.share())],
    ['a paced shared source', () => source.pipe(m.subscribeOn(m.asyncScheduler), m.share({ paced: true }))],
  ])('the halves of a partition of %s zip', (_, make) => {
    expect(drain(m.zip(m.partition(make(), isLow)))).toEqual(halves);
  });

  it('a connected source zips with itself, far ahead', () => {
    expect(drain(source.pipe(m.connect((shared) => m.zip(shared, shared.pipe(m.skip(LENGTH / 2))))))).toEqual(
      halves,
    );
  });

  it('a paced shared source zips with its own total', () => {
    const shared = source.pipe(m.subscribeOn(m.asyncScheduler), m.share({ paced: true }));
    expect(drain(m.zip(shared, shared.pipe(m.count())))).toEqual([[0, LENGTH]]);
  });

  it('queues inside queues, behind queues, lose nothing', () => {
    const stream = m.range(0, 10).pipe(
      m.observeOn(m.asyncScheduler),
      m.mergeMap((n) => m.range(n * 200, 200).pipe(slowly(), m.rateLimit(3, 1)), {
        concurrency: 3,
        ordered: true,
      }),
      m.zipWith(source.pipe(slowly())),
      m.concatMap(([a, b]) => m.of(a - b)),
    );
    expect(drain(stream)).toEqual(Array(LENGTH).fill(0));
  });
});

describe('what lets two branches of one source run on', () => {
  it.each([
    ['one branch zips with a slow stranger', (shared) => m.zip(shared, m.interval(10)), {}],
    [
      'two branches zip for a slow consumer',
      (shared) => m.zip(shared, shared.pipe(m.skip(200))),
      { busyFor: 10 },
    ],
  ])('does not unpace the source when %s', (_, combine, consumer) => {
    const time = new m.TestScheduler();
    time.run(() => {
      const source = m.countingSource(100_000);
      const recording = m.record(
        combine(source.pipe(m.subscribeOn(m.asyncScheduler), m.share({ paced: true }))),
        consumer,
      );
      time.advanceBy(10_000);
      recording.unsubscribe();
      expect(recording.values.length).toBeGreaterThanOrEqual(1000);
      expect(source.pulled - recording.values.length).toBeLessThan(200 + 128 + 2);
    });
  });

  it('does not unpace sources that are windowed apart and then zipped', () => {
    const time = new m.TestScheduler();
    time.run(() => {
      const source = m.countingSource(100_000);
      const windowed = (stream) => stream.pipe(m.windowCount(10), m.mergeAll());
      const recording = m.record(m.zip(windowed(source), windowed(m.interval(10))));
      time.advanceBy(1000);
      recording.unsubscribe();
      expect(source.pulled).toBeLessThanOrEqual(100 + 128);
    });
  });
});

it('a group that opened during a pause stops keeping values if nobody reads it afterwards', () => {
  const groups = [];
  const stream = m.range(0, LENGTH).pipe(
    m.groupBy((n) => n % 2),
    m.filter((group) => groups.push(group) > 1),
    m.concatAll(),
  );
  expect(valuesOf(stream, { paused: true, busyFor: 1 })).toEqual(upTo(LENGTH).filter((n) => n % 2));
  expect(valuesOf(groups[0])).toEqual([]);
});

it('a window that replaces one with a paused reader misses nothing', () => {
  const stream = m.range(0, LENGTH).pipe(m.windowTime(5), m.switchAll());
  // Switching costs at most the one value that waited in the window before.
  const values = valuesOf(stream, { busyFor: 2 });
  expect(values.filter((value, index) => value - (values[index - 1] ?? -1) > 2)).toEqual([]);
  expect(values.at(-1)).toBeGreaterThanOrEqual(LENGTH - 2);
});

it.each([
  ['bufferCount', m.bufferCount(7)],
  ['bufferTime', m.bufferTime(5)],
  ['bufferTime with a size', m.bufferTime(5, null, 3)],
  ['buffer(ms)', m.buffer(5)],
  ['buffer(ms) with a size', m.buffer(5, { maxSize: 3 })],
])('%s gives a slower consumer every value in order, whether the source can wait or not', (_, batches) => {
  for (const source of [m.range(0, LENGTH), m.interval(1).pipe(m.take(LENGTH))]) {
    expect(valuesOf(source.pipe(batches, slowly(50))).flat()).toEqual(upTo(LENGTH));
    expect(valuesOf(source.pipe(batches), { busyFor: 50 }).flat()).toEqual(upTo(LENGTH));
  }
});

it.each(['drop', 'sliding'])('a full %s buffer of size 1 gives its value, and completes', (strategy) => {
  const stream = m.of('a').pipe(m.withBackpressure({ strategy, bufferSize: 1 }));
  expect(valuesOf(stream, { paused: true })).toEqual(['a']);
});
