// What a pause may change, rule by rule. Where RxJS is named, its plain subscriber gives the same values.
import * as m from 'millrace';
import { afterEach, describe, expect, it } from 'vitest';

const list = (length) => [...Array(length).keys()];
const sorted = (values) => values.toSorted((a, b) => a - b);
const after = (ms, value) => m.timer(ms).pipe(m.map(() => value));
const save = (value) => after(2, value);
const failure = new Error('failed');

const inVirtualTime = (test) => () => new m.TestScheduler().runAsync(test);

/** All that a consumer gets which takes `ms` over each value. An error comes last. */
async function slowly(stream, ms = 60, values = []) {
  await stream
    .forEach((value) => values.push(value) && m.firstValueFrom(m.timer(ms)))
    .catch((error) => values.push(error));
  return values;
}

/** The same below a buffer of one, which discards whatever ignores its pause. */
function throughValve(stream, ms = 60) {
  const values = [];
  return new Promise((resolve) =>
    stream.pipe(m.withBackpressure({ strategy: 'buffer', bufferSize: 1 })).subscribe({
      next: (value) => values.push(value) && m.firstValueFrom(m.timer(ms)),
      complete: () => resolve(values),
    }),
  );
}

describe.each([
  ['forEach', slowly],
  ['a valve', throughValve],
])('a single result has arrived when it settles, for %s', (_, consume) => {
  const results = {
    'a promise': (n) => m.from(Promise.resolve(n)),
    'of(x)': (n) => m.of(n),
    'a total': (n) => m.of(n, 0, 0).pipe(m.reduce((a, b) => a + b)),
    'a last value': (n) => m.from(Promise.resolve(n)).pipe(m.last()),
    'a forkJoin': (n) => m.forkJoin([Promise.resolve(n)], m.identity),
    'a promise of a promise': (n) => m.from(Promise.resolve(n)).pipe(m.concatMap(async (x) => x)),
    'a delayed value': (n) => m.of(n).pipe(m.delay(1)),
  };
  const cancellers = {
    race: (result) => m.race(result, after(20, 'late')),
    takeUntil: (result) => result.pipe(m.takeUntil(m.timer(20))),
    'takeUntil above finalize': (result) => result.pipe(m.takeUntil(m.timer(20)), m.finalize(m.noop)),
    takeFor: (result) => result.pipe(m.takeFor(20)),
    timeout: (result) => result.pipe(m.timeout(20)),
    switchMap: (result) => m.concat(m.of(result), after(20, m.EMPTY)).pipe(m.switchAll()),
    exhaustMap: (result) => m.concat(m.of(m.EMPTY), after(20, result)).pipe(m.exhaustAll()),
  };

  describe.each(Object.entries(cancellers))('%s', (_, cancel) => {
    it.each(Object.entries(results))('keeps %s', (_, result) =>
      inVirtualTime(async () => {
        const stream = m.of(1, 2, 3).pipe(m.mergeMap((n) => cancel(result(n))));
        expect(sorted(await consume(stream))).toEqual([1, 2, 3]);
      })(),
    );
  });

  it(
    'takeUntil keeps every promise that had settled',
    inVirtualTime(async () => {
      const stream = m.range(0, 300).pipe(m.mergeMap(async (n) => n));
      expect(await consume(stream.pipe(m.takeUntil(m.timer(20))), 1)).toEqual(list(300));
    }),
  );

  it(
    'takeUntil keeps the page that expand had fetched',
    inVirtualTime(async () => {
      const pages = m.of(1).pipe(m.expand((n) => (n < 2 ? Promise.resolve(n + 1) : m.NEVER)));
      expect(await consume(pages.pipe(m.takeUntil(m.timer(20))))).toEqual([1, 2]);
    }),
  );
});

describe('a result that has arrived', () => {
  it(
    'is not overtaken in a merge',
    inVirtualTime(async () => {
      const first = (n) => m.merge(Promise.resolve(n), after(20, 'late')).pipe(m.first());
      expect(await slowly(m.of(1, 2, 3).pipe(m.mergeMap(first)))).toEqual([1, 2, 3]);
    }),
  );

  it(
    'is in every tuple of combineLatest',
    inVirtualTime(async () => {
      const ticks = m.interval(1).pipe(m.take(3));
      const tuples = m.combineLatest([Promise.resolve('a'), ticks], (a, n) => a + n);
      expect(await slowly(m.merge(tuples, m.of('busy')))).toEqual(['busy', 'a0', 'a1', 'a2']);
    }),
  );

  it(
    'is not cancelled under a queue of saves',
    inVirtualTime(async () => {
      const stream = m.range(0, 500).pipe(
        m.mergeMap((n) => m.from(Promise.resolve(n)).pipe(m.takeUntil(m.timer(50))), 8),
        m.concatMap(save),
      );
      expect(await slowly(stream, 0)).toEqual(list(500));
    }),
  );

  it(
    'is not switched away under a queue of saves',
    inVirtualTime(async () => {
      const stream = m.timer(0, 100).pipe(
        m.take(3),
        m.switchMap(async () => list(300)),
        m.mergeAll(),
        m.concatMap(save),
      );
      expect(await slowly(stream, 0)).toHaveLength(900);
    }),
  );

  it(
    'does not overtake the values of an older one',
    inVirtualTime(async () => {
      const twice = (n) => m.create((out) => void (out.next(n), out.next(n), out.complete()));
      const stream = m.of(1, 2, 3).pipe(
        m.mergeMap(async (n) => n),
        m.mergeMap(twice),
      );
      expect(await slowly(stream)).toEqual([1, 1, 2, 2, 3, 3]);
    }),
  );

  it(
    'keeps its place when a flush passes through several stages',
    inVirtualTime(async () => {
      const stream = m.merge(m.of(0, 1, 2), m.timer(1)).pipe(
        m.mergeMap(async (n) => n),
        m.connect((shared) => shared.pipe(m.takeUntil(shared.pipe(m.skip(2))))),
      );
      expect(await slowly(stream)).toEqual([0, 1]);
    }),
  );

  it(
    'still paces a loop over it',
    inVirtualTime(async () => {
      let calls = 0;
      const polls = m.defer(async () => ++calls).pipe(m.repeat(), m.takeUntil(m.NEVER), m.take(5));
      expect(await slowly(polls)).toEqual([1, 2, 3, 4, 5]);
      expect(calls).toBeLessThanOrEqual(6);
    }),
  );
});

describe.each([
  ['switchMap', m.switchMap],
  ['exhaustMap', m.exhaustMap],
  ['switchScan', (project) => m.switchScan((_, n) => project(n), 0)],
])('%s and a slow consumer', (_, flatten) => {
  function* generate(length) {
    yield* list(length);
  }

  it.each([1, 3, 128])('deliver inners of %d values whole', (length) =>
    inVirtualTime(async () => {
      const stream = m.range(0, 20).pipe(flatten(() => generate(length)));
      expect(await slowly(stream, 1)).toEqual(list(20).flatMap(() => list(length)));
    })(),
  );

  it(
    'lose no short inner of a source that cannot wait',
    inVirtualTime(async () => {
      const hot = new m.Subject();
      const values = slowly(hot.pipe(flatten((n) => m.of(2 * n, 2 * n + 1))), 1);
      m.range(0, 1000).subscribe(hot);
      expect(await values).toEqual(list(2000));
    }),
  );

  it('hold a bounded number of values of an endless source, and of endless inners', () => {
    const outer = m.countingSource();
    m.record(outer.pipe(flatten((n) => m.of(n, n))), { paused: true });
    expect(outer.pulled).toBe(64);
    const [hot, inner] = [new m.Subject(), m.countingSource()];
    m.record(hot.pipe(flatten(() => inner)), { paused: true });
    for (const n of list(50)) hot.next(n);
    expect(inner.pulled).toBeLessThanOrEqual(2 * 129);
  });

  it(
    'lose nothing of a source that comes by two branches',
    inVirtualTime(async () => {
      const doubled = m.range(0, 200).pipe(m.connect((shared) => m.merge(shared, shared)));
      expect(await slowly(doubled.pipe(flatten((n) => m.of(n, n))), 1)).toHaveLength(800);
    }),
  );

  it('lose nothing inside expand', () => {
    const step = (n) => (n > 0 && n < 10 ? m.of(n + 1, -n, -n).pipe(flatten((x) => m.of(x))) : m.EMPTY);
    expect(m.record(m.of(1).pipe(m.expand(step))).values).toHaveLength(28);
  });
});

it(
  'a collection above takeUntil stops where it stands',
  inVirtualTime(async () => {
    const stop = new m.Subject();
    const values = [];
    for await (const n of m.from(list(10)).pipe(m.takeUntil(stop))) if (values.push(n) === 3) stop.next();
    expect(values).toEqual([0, 1, 2]);
  }),
);

describe('a collection is read as it was', () => {
  const empty = (array) => (array.length = 0);
  const clear = (collection) => collection.clear();
  const entries = () => new Map(list(300).map((n) => [n, n]));

  it.each([
    ['an array', () => list(300), m.identity, empty],
    ['a Set', () => new Set(list(300)), m.identity, clear],
    ['a Map', entries, (map) => m.from(map).pipe(m.map(([n]) => n)), clear],
    ["a Map's values", entries, (map) => map.values(), clear],
    ['a typed array', () => new Uint16Array(list(300)), m.identity, (numbers) => numbers.fill(0)],
    ['an array-like', () => ({ ...list(300), length: 300 }), m.identity, empty],
    ['an array in concat', () => list(300), (array) => m.concat(list(200), array).pipe(m.skip(200)), empty],
  ])('%s', (_, make, view, change) =>
    inVirtualTime(async () => {
      const collection = make();
      const values = slowly(m.from(view(collection)), 1);
      change(collection);
      expect(await values).toEqual(list(300));
    })(),
  );

  it('a Buffer', () => {
    const bytes = Buffer.from([1, 2, 3]);
    const recording = m.record(m.from(bytes), { paused: true });
    bytes.fill(0);
    recording.resume();
    expect(recording.values).toEqual([1, 2, 3]);
  });

  it('but one that is read on a scheduler is read as it is, as in RxJS', () => {
    const time = new m.TestScheduler();
    const array = [1, 2];
    const recording = m.record(m.from(array, time));
    array.push(3);
    time.flush();
    expect(recording.values).toEqual([1, 2, 3]);
  });
});

describe('a pause does not make the next input late', () => {
  const joins = {
    concat: (first, live) => m.concat(first, live),
    concatWith: (first, live) => m.from(first).pipe(m.concatWith(m.EMPTY, live)),
    'merge, one at a time': (first, live) => m.merge(first, live, 1),
    onErrorResumeNext: (first, live) => m.onErrorResumeNext(first, live),
  };

  describe.each(Object.entries(joins))('in %s', (_, join) => {
    it.each([
      ['an array', () => list(300)],
      ['a Set', () => new Set(list(300))],
      ['a range', () => m.range(0, 300)],
      [
        'a generator',
        () =>
          m.generate(
            0,
            (n) => n < 300,
            (n) => n + 1,
          ),
      ],
      [
        'a filtered and mapped array',
        () => m.from(list(300)).pipe(m.filter(Number.isInteger), m.map(Number)),
      ],
    ])('after %s', (_, first) =>
      inVirtualTime(async () => {
        const live = new m.Subject();
        const values = slowly(join(first(), live.asObservable()).pipe(m.concatMap(save)), 0);
        m.of(300, 301).subscribe(live);
        expect(await values).toEqual(list(302));
      })(),
    );
  });

  it(
    'after promises',
    inVirtualTime(async ({ sleep }) => {
      const live = new m.Subject();
      const values = slowly(m.concat(m.of(0), Promise.resolve(1), Promise.resolve(2), live));
      await sleep(1);
      m.of(3, 4).subscribe(live);
      expect(await values).toEqual(list(5));
    }),
  );

  it(
    'but a cold input still sees all that the callbacks before it did',
    inVirtualTime(async () => {
      let total = 0;
      const rows = m.of(1, 2, 3).pipe(m.tap((n) => (total += n)));
      expect(
        await slowly(
          m.concat(
            rows,
            m.defer(() => m.of(total)),
          ),
        ),
      ).toEqual([1, 2, 3, 6]);
    }),
  );

  it('however many inputs there are', () => {
    const recording = m.record(m.concat(...list(20_000).map((n) => m.of(n))), { paused: true });
    recording.resume();
    expect(recording).toMatchObject({ values: list(20_000), completed: true });
  });
});

describe('groups and windows keep their values for a reader that a pause made late', () => {
  it.each([
    ['concat', (group) => m.concat(m.of('h', '-'), group)],
    ['mergeMap', (group) => m.of('h', '-', group).pipe(m.mergeMap((part) => part))],
  ])('behind a header, by %s', (_, withHeader) =>
    inVirtualTime(async () => {
      const stream = m.range(1, 6).pipe(
        m.groupBy((n) => n % 2),
        m.mergeMap(withHeader),
      );
      expect((await slowly(stream)).sort().join('')).toBe('--123456hh');
    })(),
  );

  it.each([
    ['windows', m.windowCount(10)],
    ['groups', m.groupBy((n) => n % 7)],
    ['windows above takeUntil', m.pipe(m.windowCount(10), m.takeUntil(m.NEVER))],
    ['shared windows', m.pipe(m.windowCount(10), m.share())],
    ['groups inside connect', m.connect((shared) => shared.pipe(m.groupBy((n) => n % 7)))],
  ])('in nested loops over %s', async (_, split) => {
    const values = [];
    for await (const part of m.range(0, 500).pipe(split)) for await (const n of part) values.push(n);
    expect(sorted(values)).toEqual(list(500));
  });

  it('and nested loops pace an endless source', async () => {
    const source = m.countingSource();
    let count = 0;
    for await (const part of source.pipe(m.windowCount(10))) {
      for await (const n of part) count = n + 1;
      if (count === 1000) break;
    }
    expect(source.pulled).toBeLessThan(1020);
  });

  it('but not for one that waited for a slot, through connect too', () => {
    const counts = m.range(0, 300).pipe(
      m.connect((shared) => shared.pipe(m.groupBy(m.identity))),
      m.mergeMap((group) => group.pipe(m.count()), 4),
    );
    expect(m.record(counts)).toMatchObject({ values: [1, 1, 1, 1, ...Array(296).fill(0)], completed: true });
  });
});

describe('an error', () => {
  /** Stages that hold 300 values for a paused consumer, given one value of `list(300)`. */
  const holders = {
    mergeAll: m.mergeAll(),
    switchAll: m.switchAll(),
    concatAll: m.concatAll(),
    'an ordered mergeMap': m.mergeMap(m.identity, { ordered: true }),
    merge: (source) => m.merge(list(300), source.pipe(m.ignoreElements())),
    startWith: m.pipe(m.ignoreElements(), m.startWith(...list(300))),
    concat: (source) => m.concat(list(300), source.pipe(m.ignoreElements())),
    combineLatest: (source) =>
      m.combineLatest(
        [
          source.pipe(
            m.startWith(0),
            m.distinct(() => 0),
          ),
          list(300),
        ],
        (_, n) => n,
      ),
    'mergeAll and delay': m.pipe(m.mergeAll(), m.delay(1)),
    'mergeAll and observeOn': m.pipe(m.mergeAll(), m.observeOn(m.asyncScheduler)),
    'mergeAll and takeUntil': m.pipe(m.mergeAll(), m.takeUntil(m.NEVER)),
    'mergeAll and windows': m.pipe(m.mergeAll(), m.windowCount(7), m.mergeAll()),
    'mergeAll and connect': m.pipe(m.mergeAll(), m.connect(m.identity)),
    'mergeAll and batches': m.pipe(m.mergeAll(), m.bufferTime(1, null, 1), m.mergeAll()),
    'mergeAll and a synchronous concatMap': m.pipe(
      m.mergeAll(),
      m.concatMap((n) => m.of(n)),
    ),
  };
  const failing = () => m.concat(m.of(list(300)), m.timer(10).pipe(m.mergeMap(() => m.throwError(failure))));
  const hot = () =>
    m.create((out) =>
      failing().subscribe(
        (value) => out.next(value),
        (error) => out.error(error),
      ),
    );

  describe.each(Object.entries(holders))('behind %s', (name, hold) => {
    it(
      'reaches a queue that discards, on time',
      inVirtualTime(async ({ sleep }) => {
        const recording = m.record(
          hot().pipe(
            hold,
            m.concatMap(() => m.NEVER),
          ),
        );
        await sleep(12);
        expect(recording.error).toBe(failure);
      }),
    );

    // delay cancels what it has not yet delayed, as in RxJS.
    if (name.includes('delay')) return;

    it(
      'waits for a consumer that takes the values before it',
      inVirtualTime(async () => expect(await slowly(hot().pipe(hold), 1)).toEqual([...list(300), failure])),
    );

    it(
      'waits if it is caught before the queue',
      inVirtualTime(async () => {
        const stream = hot().pipe(
          hold,
          m.catchError(() => m.of(300)),
          m.concatMap(save),
        );
        expect(await slowly(stream, 0)).toEqual(list(301));
      }),
    );
  });

  it(
    'that is waiting is not swallowed by takeUntil',
    inVirtualTime(async () => {
      const values = await slowly(hot().pipe(m.mergeAll(), m.takeUntil(m.timer(20))));
      expect(values.at(-1)).toBe(failure);
    }),
  );
});

describe('a stage that holds values paces its source', () => {
  it.each([
    ['delay', m.delay(1)],
    ['delayWhen', m.delayWhen(() => m.timer(1))],
  ])('%s, at a bound of its own', (_, hold) => {
    const time = new m.TestScheduler();
    time.run(() => {
      const source = m.countingSource(70_000);
      const recording = m.record(source.pipe(hold, m.count()));
      expect(source.pulled).toBe(65_536);
      time.flush();
      expect(recording.values).toEqual([70_000]);
    });
  });

  it('a slow stage inside connect', () => {
    const source = m.countingSource();
    m.record(source.pipe(m.connect((shared) => m.merge(shared.pipe(m.concatMap(() => m.NEVER)), shared))));
    expect(source.pulled).toBe(129);
  });

  it.each([
    ['subscribes to it', (shared) => shared.pipe(m.concatMap(() => shared.pipe(m.count())))],
    [
      'waits for a shared part of it',
      (shared) => {
        const total = shared.pipe(m.count(), m.shareReplay(1));
        return m.merge(total.pipe(m.ignoreElements()), shared.pipe(m.concatMap(() => total)));
      },
    ],
  ])('but not while its inner %s', (_, selector) => {
    const recording = m.record(m.range(0, 500).pipe(m.connect(selector)));
    expect([recording.values.length, recording.completed]).toEqual([500, true]);
  });
});

describe('config.highWaterMark', () => {
  afterEach(() => void (m.config.highWaterMark = 128));

  const queues = {
    concatMap: m.concatMap((n) => m.of(n)),
    mergeMap: m.mergeMap((n) => m.of(n), { concurrency: 2, ordered: true }),
    zip: m.zipWith(m.NEVER),
    sequenceEqual: m.sequenceEqual(m.NEVER),
    observeOn: m.observeOn(new m.TestScheduler()),
    rateLimit: m.rateLimit(1, 10),
    bufferCount: m.bufferCount(1, 2),
  };

  it.each(Object.entries(queues))('is the default of %s', (name, queue) => {
    const pulled = (mark) => {
      m.config.highWaterMark = mark;
      const source = m.countingSource(1000);
      m.record(source.pipe(queue), { paused: true }).unsubscribe();
      return source.pulled;
    };
    expect([pulled('10'), pulled(Infinity)]).toEqual([name === 'bufferCount' ? 19 : 10, 1000]);
  });

  it('refuses what is no size', () => {
    expect(() => (m.config.highWaterMark = -1)).toThrow(
      'config: highWaterMark must be at least 0, but got -1',
    );
    expect(m.config.highWaterMark).toBe(128);
  });
});

it.each([
  ['throttleTime', m.throttleTime(20), [0]],
  ['throttle', m.throttle(() => m.timer(20)), [0]],
  ['throttleTime with both edges', m.throttleTime(20, { trailing: true }), [0, 1, 2]],
])('what the subscriber of %s feeds back falls inside the window', (_, throttle, expected) => {
  const time = new m.TestScheduler();
  time.run(() => {
    const source = new m.Subject();
    const recording = m.record(
      source.pipe(
        throttle,
        m.tap((n) => n < 5 && source.next(n + 1)),
      ),
    );
    source.next(0);
    time.advanceBy(50);
    recording.unsubscribe();
    expect(recording.values).toEqual(expected);
  });
});
