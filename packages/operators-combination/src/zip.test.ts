import { BackpressureError, config, NEVER, Observable, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { zip } from './zip';

describe('zip', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
    ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(zip(source, other), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty with no sources', () => {
    expect(record(zip([]))).toMatchObject({ values: [], completed: true });
  });

  it('zips any number of sources', () => {
    expect(
      record(
        zip([
          [1, 2],
          [3, 4],
          [5, 6, 7],
        ]),
      ),
    ).toMatchObject({
      values: [
        [1, 3, 5],
        [2, 4, 6],
      ],
      completed: true,
    });
  });

  it('takes a selector', () => {
    expect(record(zip([1, 2], [3, 4], (a, b) => a * b))).toMatchObject({ values: [3, 8], completed: true });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(zip([of(1), of(2)], fail)).error).toBe(failure);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [
      [1, 3],
      [2, 4],
    ];
    const seen = record(zip([1, 2], [3, 4, 5]), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('lets no error overtake tuples that a pause holds back', () => {
    const expected = [
      [1, 4],
      [2, 5],
    ];
    const seen = record(
      zip(
        [1, 2, 3],
        new Observable((other) => {
          other.next(4);
          other.next(5);
          other.error('bad');
        }),
      ),
      { paused: true },
    );
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, error: 'bad' });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(zip(source, source), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(2256);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it.each([0, 1, 128])('zips long synchronous sources at a high-water mark of %i', (highWaterMark) => {
    const seen = record(
      zip([countingSource(), countingSource(100_000), countingSource()], { highWaterMark }),
    );
    expect([seen.values.length, seen.values.at(-1), seen.completed]).toEqual([
      100_000,
      [99_999, 99_999, 99_999],
      true,
    ]);
  });

  it('pauses a source that is 128 values ahead', () => {
    const source = countingSource();
    record(zip(source, NEVER));
    expect(source.pulled).toBe(128);
  });

  it('keeps its pairs straight when the subscriber feeds values back', () => {
    const [a, b] = [new Subject(), new Subject()];
    const seen = [];
    zip(a, b).subscribe((pair) => {
      seen.push(pair);
      if (pair[0] < 3) b.next(pair[1] + 1);
    });
    [1, 2, 3].forEach((n) => a.next(n));
    b.next(11);
    expect(seen).toEqual([
      [1, 11],
      [2, 12],
      [3, 13],
    ]);
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(zip(source, NEVER));
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^zip: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => zip(NEVER, 1)).toThrow('zip: source 1 must be');
    expect(() => zip([NEVER], { highWaterMark: -1 })).toThrow('zip: highWaterMark');
  });
});
