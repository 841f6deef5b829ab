import * as m from 'millrace';
import { describe, expect, it } from 'vitest';

/** Values at uneven times, so that a wrong duration or count shows. */
const source = () => m.from([1, 2, 3, 4, 5, 6, 7, 8]).pipe(m.concatMap((n) => later(n, 1 + (n % 3) * 4)));
const later = (value, ms = 12) => m.timer(ms).pipe(m.map(() => value));
const piped = (...operators) => source().pipe(...operators);
const windows = (operator) => piped(operator, m.mergeMap(m.toArray()));
const failing = () => m.concat(later(1), m.throwError('bad'));
const slowly = () => m.concatMap((value) => later(value));
const onValue = (derive) => {
  const value = m.toReflex(source(), 0);
  return derive(value);
};

/** Shows when a source that can wait is read, and so how far ahead of `consume` it gets. */
const reads = (consume) =>
  new m.Observable((subscriber) =>
    consume(m.range(0, 20).pipe(m.tap((n) => subscriber.next(n)))).subscribe(),
  );
const readsOf = (...operators) => reads((numbers) => numbers.pipe(...operators));

function replayed(subject) {
  source().subscribe(subject);
  return m.timer(30).pipe(m.concatMap(() => subject));
}

const joinedLate = (shared) => m.merge(shared, m.timer(30).pipe(m.concatMap(() => shared)));
const each = (names, build) =>
  Object.fromEntries(names.split(' ').map((name) => [name, (n) => build(m[name], n)]));

/** Each passes every number of a call through `n`. */
const streams = {
  ...each('take takeLast skip skipLast elementAt', (make, n) => piped(make(n(2)))),
  ...each(
    'takeFor skipFor skipLastFor debounce debounceTime throttleWithTimeout delay timeout auditTime sample sampleTime throttle throttleTime throttleFirst throttleLast buffer',
    (make, n) => piped(make(n(7))),
  ),
  ...each('retry repeat', (make, n) => (make === m.retry ? failing() : later(1)).pipe(make(n(2)))),
  ...each('mergeMap flatMap', (make, n) => piped(make((value) => later(value), n(2)))),
  range: (n) => m.range(n(1), n(2)),
  timer: (n) => m.timer(n(10), n(5)).pipe(m.take(3)),
  interval: (n) => m.interval(n(10)).pipe(m.take(3)),
  intervalRange: (n) => m.intervalRange(n(1), n(3), n(10), n(5)),
  ReplaySubject: (n) => replayed(new m.ReplaySubject(n(2), n(9))),
  shareReplay: (n) => joinedLate(piped(m.shareReplay(n(2), n(9)))),
  'shareReplay, options': (n) => joinedLate(piped(m.shareReplay({ bufferSize: n(2), windowTime: n(9) }))),
  takeLastFor: (n) => piped(m.takeLastFor(n(20), { count: n(2) })),
  distinct: (n) => m.of(1, 2, 3, 1, 3).pipe(m.distinct({ maxKeys: n(2) })),
  'timeout, options': (n) => piped(m.timeout({ first: n(6), each: n(7) })),
  'retry, options': (n) => failing().pipe(m.retry({ count: n(2), delay: n(5) })),
  'repeat, options': (n) => later(1).pipe(m.repeat({ count: n(2), delay: n(5) })),
  'mergeMap, options': (n) =>
    readsOf(m.mergeMap((x) => later(x), { concurrency: n(2), highWaterMark: n(4) })),
  'mergeMap, ordered': (n) => piped(m.mergeMap((x) => later(x), { concurrency: n(2), ordered: true })),
  mergeAll: (n) => m.of(later(1), later(2), later(3)).pipe(m.mergeAll(n(2))),
  mergeScan: (n) => piped(m.mergeScan((sum, x) => later(sum + x), 0, n(2))),
  expand: (n) => m.of(1, 1, 1).pipe(m.expand((x) => (x < 3 ? later(x + 1) : []), n(2))),
  'expand, no limit': (n) => m.of(1, 1).pipe(m.expand((x) => (x < 3 ? later(x + 1) : []), n(0))),
  concatMap: (n) => readsOf(m.concatMap((x) => later(x), { highWaterMark: n(4) })),
  concatAll: (n) =>
    readsOf(
      m.map((x) => later(x)),
      m.concatAll({ highWaterMark: n(4) }),
    ),
  zip: (n) => reads((numbers) => m.zip([numbers, source()], { highWaterMark: n(2) })),
  sequenceEqual: (n) => readsOf(m.sequenceEqual(source(), () => true, { highWaterMark: n(2) })),
  bufferCount: (n) => piped(m.bufferCount(n(3), n(2))),
  bufferTime: (n) => piped(m.bufferTime(n(12), n(8), n(2))),
  'buffer, options': (n) => piped(m.buffer(n(12), { maxSize: n(2) })),
  windowCount: (n) => windows(m.windowCount(n(3), n(2))),
  windowTime: (n) => windows(m.windowTime(n(12), n(8), n(2))),
  rateLimit: (n) => readsOf(m.rateLimit(n(2), n(10), { highWaterMark: n(3) })),
  withBackpressure: (n) =>
    piped(
      m.withBackpressure({
        strategy: 'buffer',
        bufferSize: n(3),
        recheckInterval: n(7),
        shouldApplyBackpressure: () => m.asyncScheduler.now() < 15,
      }),
    ),
  observeOn: (n) => piped(m.observeOn(m.asyncScheduler, n(5))),
  'observeOn, options': (n) =>
    readsOf(m.observeOn(m.asyncScheduler, { delay: n(5), bufferSize: n(4) }), slowly()),
  subscribeOn: (n) => piped(m.subscribeOn(m.asyncScheduler, n(5))),
  lines: (n) => m.of('ab\nabcd\n').pipe(m.lines({ maxLineLength: n(3) })),
  countingSource: (n) => m.countingSource(n(3)),
  schedule: (n) => new m.Observable((out) => m.asyncScheduler.schedule(() => out.next(1), n(5))),
  schedulePeriodically: (n) =>
    new m.Observable((out) => m.asyncScheduler.schedulePeriodically(() => out.next(1), n(5), n(3))).pipe(
      m.take(3),
    ),
  ...Object.fromEntries(
    ['debounce', 'throttle', 'sample', 'buffer'].map((name) => [
      `${name} of a value`,
      (n) => onValue((value) => m[name](value, n(7))),
    ]),
  ),
};

function eventsOf(build, options?) {
  return new m.TestScheduler().run(({ flush }) => {
    const recording = m.record(build(), options);
    flush();
    return recording.events;
  });
}

const basename = m.task('node:path', 'basename');

const results = {
  record: (n) => eventsOf(() => m.of(1, 2), { busyFor: n(5) }),
  pull(n) {
    const recording = m.record(m.range(0, 5), { paused: true });
    recording.pull(n(2));
    return recording.values;
  },
  renderMarbles: (n) => m.renderMarbles(eventsOf(source), { frameTime: n(2) }),
  renderSvg: (n) => m.renderSvg(eventsOf(source), { width: n(300), duration: n(20) }),
  VirtualTimeScheduler(n) {
    const scheduler = new m.VirtualTimeScheduler(undefined, n(40));
    const times = [];
    const note = () => void times.push(scheduler.now());
    scheduler.schedule(note, n(3));
    scheduler.schedulePeriodically(note, n(5), n(10));
    scheduler.advanceBy(n(4));
    scheduler.advanceTo(n(20));
    note();
    scheduler.flush();
    return [times, scheduler.maxFrames];
  },
  frameTimeFactor(n) {
    const before = m.TestScheduler.frameTimeFactor;
    m.TestScheduler.frameTimeFactor = n(3);
    const after = m.TestScheduler.frameTimeFactor;
    m.TestScheduler.frameTimeFactor = before;
    return after;
  },
  sleep: (n) => new m.TestScheduler().runAsync(({ sleep }) => sleep(n(5)).then(() => m.asyncScheduler.now())),
  threadPool: (n) => m.threadPool({ size: n(2), idleTimeout: n(10) }).size,
  parallelMap: (n) =>
    m.lastValueFrom(m.of('a/b').pipe(m.parallelMap(basename, { concurrency: n(1), highWaterMark: n(2) }))),
  fromWorker: (n) => m.lastValueFrom(m.fromWorker(basename, 'a/b', { highWaterMark: n(2) })),
};

describe('a numeric string counts as its number', () => {
  it.each(Object.entries(streams))('in %s', (_, build) => {
    const expected = eventsOf(() => build(Number));
    expect(expected).not.toEqual([]);
    expect(eventsOf(() => build(String))).toEqual(expected);
  });

  it.each(Object.entries(results))('in %s', async (_, run) => {
    const expected = await run(Number);
    expect(await run(String)).toEqual(expected);
  });
});

it.each(['', ' ', '2px'])('refuses %j, which spells no number', (text) => {
  expect(() => m.take(text)).toThrow(new TypeError(`take: count must be a number, but got "${text}"`));
});

it('leaves a string that is a source of merge a source', () => {
  expect(m.record(m.merge(m.of(1), '23')).values).toEqual([1, '2', '3']);
});
