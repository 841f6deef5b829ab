import * as m from 'millrace';
import { describe, expect, it } from 'vitest';
import { briefly, debugThisTest, linesOf } from './debugging.js';

const at = linesOf(import.meta.url);
const names = ({ stages }) => stages.map(({ name }) => name).join(' ');
const rows = () => m.snapshot().subscriptions.map(names);
const stage = (name) => m.snapshot().subscriptions[0].stages.find((found) => found.name === name);

describe('snapshot', () => {
  it('has the counts, queues, inners and pauses of each stage, and no value', () => {
    debugThisTest();
    const reply = new m.Subject();
    m.range(0, 1000)
      .pipe(
        m.filter((n) => n % 2 === 0),
        m.map((n) => `secret ${n}`),
        m.mergeMap(() => reply.pipe(m.take(2)), { concurrency: 3, highWaterMark: 10 }), // @mergeMap
      )
      .subscribe();
    reply.next('secret');
    const taken = m.snapshot();
    const { stages } = taken.subscriptions[0];
    const { id } = stages[3];
    expect(stages.map((s) => [s.name, s.valuesIn, s.valuesOut, s.waiting, s.paused, s.pausedBy])).toEqual([
      ['range', 0, 25, 0, true, id],
      ['filter', 25, 13, 0, true, id],
      ['map', 13, 13, 0, true, id],
      ['mergeMap', 13, 3, 10, false, null],
      ['subscribe', 3, 0, 0, false, null],
    ]);
    expect(stages[3]).toMatchObject({ openInners: 3, highWaterMark: 10 });
    expect(briefly(stages[3].site)).toBe(at('mergeMap'));
    expect(stages[3].inners.map(names)).toEqual(Array(3).fill('Subject take'));
    expect(JSON.parse(JSON.stringify(taken))).toEqual(taken);
    expect(JSON.stringify(taken)).not.toContain('secret');
  });

  it('counts each stage of fuse, while generated code runs them', () => {
    debugThisTest();
    const countsWith = (chain) => {
      let stack;
      const source = new m.Subject();
      const note = (n) => n === 49_998 && ({ stack } = new Error());
      const steps = chain(
        m.filter((n) => n % 2 === 0),
        m.tap(note),
        m.map(String),
        m.skip(5),
      );
      const subscription = m
        .merge(m.from(Array.from(Array(40_000).keys())), source)
        .pipe(steps)
        .subscribe();
      for (let n = 40_000; n < 50_000; n++) source.next(n);
      const { stages } = m.snapshot().subscriptions[0];
      subscription.unsubscribe();
      return {
        counts: stages.map((s) => `${s.name} ${s.valuesIn} ${s.valuesOut}`),
        generated: /eval at/.test(stack),
      };
    };
    const counts = [
      'merge 50000 50000',
      'filter 50000 25000',
      'tap 25000 25000',
      'map 25000 25000',
      'skip 25000 24995',
      'subscribe 24995 0',
    ];
    expect(countsWith(m.pipe)).toEqual({ counts, generated: false });
    expect(countsWith(m.fuse)).toEqual({ counts, generated: true });
  });

  it('keeps a source that has ended while its values wait', () => {
    debugThisTest();
    m.of(1, 2, 3)
      .pipe(m.concatMap(() => m.NEVER))
      .subscribe();
    expect(stage('of')).toMatchObject({ ended: true, valuesOut: 3 });
    expect(stage('concatMap')).toMatchObject({ waiting: 2, openInners: 1 });
  });

  it.each([
    ['withBackpressure', () => m.withBackpressure({ strategy: 'buffer', bufferSize: 7 }), 6, 7],
    ['observeOn', () => m.observeOn(m.queueScheduler), 128, 128],
    ['rateLimit', () => m.rateLimit(5, 1000), 128, 128],
    ['switchMap', () => m.switchMap((n) => m.of(n)), 128, null],
    ['zipWith', () => m.zipWith(m.range(0, 1)), 0, 128],
  ])('finds the queue of %s', (name, make, waiting, highWaterMark) => {
    debugThisTest();
    const source = new m.Subject();
    const zipped = name === 'zipWith';
    void (zipped ? source : m.range(0, 1000)).pipe(make()).forEach(() => new Promise(m.noop));
    expect(stage(name)).toMatchObject({ waiting: zipped ? 1 : waiting, highWaterMark });
  });

  it('shows the inputs of a join as inners, and a shared source once', () => {
    debugThisTest();
    const shared = new m.Subject().pipe(m.map(String), m.share());
    m.merge(
      shared,
      m.defer(() => shared.pipe(m.skip(1))),
    ).subscribe();
    expect(rows()).toEqual(['merge subscribe', 'Subject map share']);
    expect(stage('merge').inners.map(names)).toEqual(['share', 'share skip defer']);
  });

  it('takes a subscription made in a callback for one of its own', () => {
    debugThisTest();
    const outer = new m.Subject();
    const subscription = outer.pipe(m.tap(() => new m.Subject().subscribe())).subscribe();
    outer.next();
    subscription.unsubscribe();
    expect(rows()).toEqual(['Subject subscribe']);
  });

  it('forgets a subscription however it ends', async () => {
    debugThisTest();
    m.of(1).subscribe();
    m.throwError(() => 1).subscribe({ error: m.noop });
    new m.Subject().subscribe().unsubscribe();
    await m.firstValueFrom(m.interval(1));
    for await (const n of m.range(0, 9)) if (n) break;
    expect(rows()).toEqual([]);
  });

  it('has the pipelines made while debugging is on, on an older source too', () => {
    const older = new m.BehaviorSubject(1);
    older.pipe(m.skip(1)).subscribe();
    const stop = m.startDebugging();
    const newer = older.pipe(m.map(String));
    newer.subscribe();
    expect(rows()).toEqual(['BehaviorSubject map subscribe']);
    stop();
    newer.subscribe();
    expect(rows()).toEqual([]);
    expect(m.formatSnapshot()).toMatch(/^Debugging is off/);
  });
});

describe('formatSnapshot', () => {
  it('counts the subscriptions of one site together, the most numerous first', () => {
    debugThisTest();
    const clicks = new m.Subject(); // @clicks
    const job = m.range(0, 500).pipe(m.concatMap(() => clicks.pipe(m.skip(5)))); // @job
    job.subscribe(); // @run
    for (let view = 0; view < 10_000; view++) clicks.subscribe(); // @leak
    clicks.next();
    expect(briefly(m.formatSnapshot()).split('\n')).toEqual([
      '10,000 subscriptions',
      `├─ Subject at ${at('clicks')}  (10,000 out)`,
      `└─ subscribe at ${at('leak')}  (10,000 in)`,
      '1 subscription',
      `├─ range at ${at('job')}  (129 out, paused by concatMap)`,
      `├─ concatMap at ${at('job')}  (129 in, 128 waiting, 1 open, HOLDS THE PAUSE)`,
      '│  1 inner',
      `│  ├─ Subject at ${at('clicks')}  (1 out)`,
      `│  └─ skip at ${at('job')}  (1 in)`,
      `└─ subscribe at ${at('run')}`,
    ]);
    expect(m.formatSnapshot(JSON.parse(JSON.stringify(m.snapshot())))).toBe(m.formatSnapshot());
  });

  it('says so when there is nothing, and refuses what is no snapshot', () => {
    expect(m.formatSnapshot({ subscriptions: [] })).toBe('No live subscriptions.');
    expect(() => m.formatSnapshot(null)).toThrow('formatSnapshot: the snapshot must be');
  });
});

describe('label', () => {
  it('returns what it is given', () => {
    const source = m.of(1);
    expect(source.pipe(m.label('one'))).toBe(source);
    expect(m.label(source, 'one')).toBe(source);
    expect(() => m.label(5)).toThrow('label: name must be a string, but got 5');
    expect(() => m.label(source)).toThrow('label: name must be a string');
  });

  it('names a value, for its streams and its subscribers', () => {
    debugThisTest();
    const price = m.label(m.reflex({ initialValue: 1 }), 'price');
    const seen = [];
    const stops = [price.subscribe((n) => seen.push(n)), price.pipe(m.map(String)).subscribe()];
    price.setValue(2);
    expect(seen).toEqual([1, 2]);
    expect(rows()).toEqual(['value subscribe', 'value map subscribe']);
    for (const { stages } of m.snapshot().subscriptions)
      expect(stages[0]).toMatchObject({ label: 'price', valuesOut: 2 });
    for (const stop of stops) stop.unsubscribe();
    expect(rows()).toEqual([]);
  });
});
