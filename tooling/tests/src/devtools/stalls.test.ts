import { Writable } from 'node:stream';
import * as m from 'millrace';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { briefly, debugThisTest, linesOf } from './debugging.js';

const at = linesOf(import.meta.url);
const forever = () => new Promise(m.noop);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let reports;

beforeEach(() => {
  vi.useFakeTimers();
  reports = debugThisTest();
});
afterEach(() => void vi.useRealTimers());

/** There is no report before its time, then one, and no second. */
async function expectStall(name, tag, ...phrases) {
  await vi.advanceTimersByTimeAsync(4999);
  expect(reports).toEqual([]);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(reports).toHaveLength(1);
  const report = briefly(reports[0]);
  expect(report.split('\n')[0]).toBe(`Millrace stall: ${name} at ${at(tag)} holds a pause.`);
  for (const phrase of phrases) expect(report).toContain(phrase);
}

/** A source, and a promise that its last value fulfils. */
function withFooter(length = 500) {
  const seen = new m.ReplaySubject(1); // @seen
  const rows = m.range(1, length).pipe(m.tap((row) => row === length && seen.next()));
  return { rows, footer: seen.pipe(m.take(1)) };
}

describe('the hangs of the manual', () => {
  it('an inner waits for an effect of its own source', async () => {
    const { rows, footer } = withFooter();
    rows
      .pipe(
        m.observeOn(m.queueScheduler),
        m.concatMap(() => footer), // @inner
        m.map(String),
      )
      .subscribe();
    await expectStall(
      'concatMap',
      'inner',
      'range → tap → observeOn',
      '128 values',
      `1 inner to finish (ReplaySubject at ${at('seen')})`,
      'highWaterMark: Infinity',
    );
  });

  it('a delayWhen signal does', async () => {
    const { rows, footer } = withFooter(70_000);
    rows.pipe(m.delayWhen(() => footer)).subscribe(); // @delayWhen
    await expectStall('delayWhen', 'delayWhen', '65,536 signals', 'config.highWaterMark');
  });

  it("a loop's body does", async () => {
    const { rows, footer } = withFooter();
    void (async () => {
      for await (const row of rows) await m.firstValueFrom(footer.pipe(m.map(() => row))); // @loop
    })();
    await expectStall('for await', 'loop', "the loop's body", 'before the pipeline');
  });

  const stuck = () => m.concatMap(() => m.NEVER); // @stuck

  it('the reader of one group never goes on', async () => {
    const read = (group) => (group.key ? group.pipe(stuck()) : group);
    m.range(0, 1000)
      .pipe(
        m.groupBy((n) => n % 2),
        m.mergeMap(read),
      )
      .subscribe();
    await expectStall('concatMap', 'stuck', 'the other readers');
  });

  it('a branch of connect does not', async () => {
    m.range(0, 1000)
      .pipe(m.connect((shared) => m.merge(shared.pipe(m.map(String)), shared.pipe(stuck()))))
      .subscribe();
    await expectStall('concatMap', 'stuck', 'the other readers');
  });

  it('a subscriber of a paced share does not', async () => {
    const shared = m.range(0, 1000).pipe(m.subscribeOn(m.asyncScheduler), m.share({ paced: true }));
    shared.subscribe();
    shared.pipe(stuck()).subscribe();
    await expectStall('concatMap', 'stuck', 'the other readers');
  });

  it('one of them waits for another', async () => {
    const shared = m.range(0, 1000).pipe(m.subscribeOn(m.asyncScheduler), m.share({ paced: true }));
    const total = m.lastValueFrom(shared.pipe(m.count()));
    shared.pipe(m.concatMap(() => total)).subscribe(); // @branch
    await expectStall('concatMap', 'branch', 'the other readers');
  });

  it.each([
    ['groups', () => m.groupBy((n) => n % 2)],
    ['windows', () => m.windowCount(10)],
  ])('a consumer of %s waits for the source, and reads none', async (_, split) => {
    const { rows, footer } = withFooter();
    void rows.pipe(split()).forEach(() => m.firstValueFrom(footer)); // @groups
    await expectStall('forEach', 'groups', 'use mergeMap');
  });

  it('an iterator is neither finished nor closed', async () => {
    await m.of(1, 2, 3)[Symbol.asyncIterator]().next(); // @iterator
    await expectStall('for await', 'iterator', 'return()');
  });

  it.each([
    ['Node', () => new Writable({ objectMode: true, write: m.noop })],
    ['web', () => new WritableStream({ write: forever })],
  ])('a %s writable is never drained', async (_, open) => {
    void m.range(0, 1000).pipe(m.pipeTo(open())); // @pipeTo
    await expectStall('pipeTo', 'pipeTo', 'Read the other side');
  });
});

describe('other stalls', () => {
  it('a source that cannot wait hides none', async () => {
    m.interval(5).pipe(m.concatMap(forever)).subscribe(); // @hot
    await expectStall('concatMap', 'hot', '(promise)');
  });

  it('zip waits for its silent input', async () => {
    m.zip(m.range(0, 1000), new m.Subject()).subscribe(); // @zip
    await expectStall('zip', 'zip', 'its other input (Subject');
  });

  it('those of one site are one report', async () => {
    for (let n = 0; n < 30; n++) void m.of(1, 2).forEach(forever); // @many
    await expectStall('forEach', 'many', '30, from this site');
  });

  it('a new pause of the same stage is a new stall', async () => {
    const jobs = new m.Subject();
    void jobs.forEach(() => sleep(8000));
    for (const count of [1, 2]) {
      jobs.next();
      await vi.advanceTimersByTimeAsync(20_000);
      expect(reports).toHaveLength(count);
    }
  });
});

describe('no report', () => {
  const numbers = () => m.range(0, 1000);
  it.each([
    [
      'a slow stage',
      () =>
        numbers()
          .pipe(m.concatMap(() => sleep(4000)))
          .subscribe(),
    ],
    [
      'a slow stage that emits nothing',
      () =>
        numbers()
          .pipe(m.concatMap(() => m.timer(4000).pipe(m.ignoreElements())))
          .subscribe(),
    ],
    [
      'a long inner that is at work',
      () =>
        numbers()
          .pipe(m.concatMap(() => m.interval(4000).pipe(m.last())))
          .subscribe(),
    ],
    [
      'a slow consumer below a queue',
      () =>
        numbers()
          .pipe(m.concatMap(async (n) => n))
          .forEach(() => sleep(4000)),
    ],
    ['a slow input of zip', () => m.zip(numbers(), m.interval(4000)).subscribe()],
    ['an idle pipeline', () => new m.Subject().pipe(m.concatMap(forever)).forEach(forever)],
    ['an inner that is awaited with no pause', () => m.of(1, 2).pipe(m.concatMap(forever)).subscribe()],
  ])('for %s', async (_, start) => {
    start();
    await vi.advanceTimersByTimeAsync(120_000);
    expect(m.snapshot().subscriptions).toHaveLength(1);
    expect(reports).toEqual([]);
  });
});

describe('startDebugging', () => {
  it('follows the options of the latest call that is in force', async () => {
    const later = [];
    const stop = m.startDebugging({ stallAfter: '100', onStall: (report) => later.push(report) });
    void m.of(1, 2).forEach(forever);
    await vi.advanceTimersByTimeAsync(10_000);
    expect([later.length, reports.length]).toEqual([1, 0]);
    expect(later[0]).toContain('for 100 ms');
    stop();
    stop();
    expect(m.snapshot().subscriptions).toHaveLength(1);
    expect(vi.getTimerCount()).toBe(1);
  });

  it.each([
    [null, 'options must be an object'],
    [{ stallAfter: 0 }, 'stallAfter must be at least 1'],
    [{ stallAfter: 'soon' }, 'stallAfter must be a number'],
    [{ onStall: 'log' }, 'onStall must be a function'],
  ])('refuses %j', (options, message) => {
    expect(() => m.startDebugging(options)).toThrow(`startDebugging: ${message}`);
  });
});
