import * as m from 'millrace';
import * as rxjs from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { forms } from '../contract/forms';

const tenfold = (observer) => ({
  next: (n) => observer.next(n * 10),
  error: (error) => observer.error(error),
  complete: () => observer.complete(),
});

function filled(subject) {
  subject.next(1);
  subject.next(2);
  subject.complete();
  return subject;
}

function spied(stream) {
  const subscribe = stream.subscribe.bind(stream);
  vi.spyOn(stream, 'subscribe').mockImplementation((observer) => subscribe(tenfold(observer)));
  return stream;
}

/** A class with a `lift` of its own, as NgRx's store has, under one of RxJS's operators. */
function lifted(Base, source, ...args) {
  class Lifting extends Base {
    lift(operator) {
      return Object.assign(new Lifting(...args), { source: this, operator });
    }
  }
  const operator = { call: (subscriber, upstream) => upstream.subscribe(subscriber) };
  return Object.assign(new Lifting(...args), { source, operator }).pipe(rxjs.map((n) => n * 10));
}

const overriding = (method, Base) =>
  class extends Base {
    [method](observer) {
      return super[method](tenfold(observer));
    }
  };

/** Each emits 10 and 20 and completes, but only if what it has set or overridden is honoured. */
const kinds = {
  'sets source': (rx) => Object.assign(new (class extends rx.Observable {})(), { source: rx.of(10, 20) }),
  'sets source and operator': (rx) =>
    Object.assign(new rx.Observable(), {
      source: rx.of(1, 2),
      operator: { call: (subscriber, source) => source.subscribe(tenfold(subscriber)) },
    }),
  'is lifted': (rx) => lifted(rx.Observable, rx.of(1, 2)),
  'is lifted, with a producer': (rx) => lifted(rx.Observable, rx.of(1, 2), () => {}),
  'is a lifted subject': (rx) => lifted(rx.BehaviorSubject, rx.of(1, 2), 0),
  'overrides _subscribe': (rx) =>
    Object.assign(new (overriding('_subscribe', rx.Observable))(), { source: rx.of(1, 2) }),
  "overrides a subject's _subscribe": (rx) => filled(new (overriding('_subscribe', rx.ReplaySubject))()),
  'overrides subscribe': (rx) => new (overriding('subscribe', rx.Observable))((out) => void filled(out)),
  "overrides a subject's subscribe": (rx) => filled(new (overriding('subscribe', rx.ReplaySubject))()),
  'is spied on': (rx) => spied(rx.of(1, 2)),
  'is spied on after a filter': (rx) => spied(rx.of(1, 2).pipe(rx.filter(Boolean))),
};

const all = (rx, stream) => rx.lastValueFrom(stream.pipe(rx.toArray()));

/** Each way to consume a stream that both libraries have. */
const uses = {
  subscribe: (_, stream) =>
    new Promise((resolve) => {
      const seen = [];
      stream.subscribe({ next: (n) => seen.push(n), complete: () => resolve(seen) });
    }),
  async forEach(_, stream) {
    const seen = [];
    await stream.forEach((n) => seen.push(n));
    return seen;
  },
  firstValueFrom: (rx, stream) => rx.firstValueFrom(stream),
  map: (rx, stream) => all(rx, stream.pipe(rx.map(String))),
  from: (rx, stream) => all(rx, rx.from(stream)),
  scheduled: (rx, stream) => all(rx, rx.scheduled(stream, rx.queueScheduler)),
  defer: (rx, stream) =>
    all(
      rx,
      rx.defer(() => stream),
    ),
  asObservable: (rx, stream) => all(rx, stream.asObservable?.() ?? stream),
  concatMap: (rx, stream) => all(rx, rx.of(0).pipe(rx.concatMap(() => stream))),
  forkJoin: (rx, stream) => all(rx, rx.forkJoin({ stream })),
  merge: (rx, stream) => all(rx, rx.merge(stream, rx.of(3))),
};

describe.each(Object.entries(kinds))('a stream that %s', (_, make) => {
  it.each(Object.entries(uses))('gives %s what it gives in RxJS', async (_, use) => {
    expect(await use(m, make(m))).toEqual(await use(rxjs, make(rxjs)));
  });

  it('is honoured by the consumers that RxJS lacks', async () => {
    const [looped, written] = [[], []];
    for await (const n of make(m)) looped.push(n);
    await make(m).pipe(m.pipeTo(new WritableStream({ write: (n) => void written.push(n) })));
    const fused = await all(m, make(m).pipe(m.fuse(m.map(m.identity))));
    const { values } = m.record(make(m));
    expect([looped, written, fused, values]).toEqual(Array(4).fill([10, 20]));
    expect(m.toReflex(make(m), 0).value).toBe(20);
  });

  it('is returned by from as it is', () => {
    const stream = make(m);
    expect(m.from(stream)).toBe(stream);
  });
});

/** It has no producer, so it is silent for whoever goes round `subscribe`. */
class Forwarder extends m.Observable {
  constructor(private readonly target) {
    super();
  }

  subscribe(observer) {
    return this.target.subscribe(observer);
  }
}

it.each(forms)('goes through the subscribe of the source and the other inputs of $label', ({ make }) => {
  const run = (wrap) =>
    new m.TestScheduler().run(({ flush }) => {
      const source = wrap(m.interval(2).pipe(m.take(12)));
      const stream = source.pipe(make({ fn: m.identity, side: wrap }));
      const recording = m.record(stream.pipe(m.takeUntil(m.timer(500))));
      flush();
      return String(recording);
    });
  expect(run((stream) => new Forwarder(stream))).toBe(
    run((stream) => new m.Observable((out) => stream.subscribe(out))),
  );
});

it.each(
  Object.entries({
    share: (rx, connector) => rx.of(1, 2).pipe(rx.share({ connector })),
    connect: (rx, connector) => rx.of(1, 2).pipe(rx.connect(rx.identity, { connector })),
    connectable(rx, connector) {
      const shared = rx.connectable(rx.of(1, 2), { connector });
      return rx.merge(
        shared,
        rx.defer(() => (shared.connect(), [])),
      );
    },
    groupBy: (rx, connector) => rx.of(1, 2).pipe(rx.groupBy(Boolean, { connector }), rx.mergeAll()),
  }),
)("goes through the subject of %s's connector", async (_, build) => {
  for (const rx of [m, rxjs]) {
    for (const method of ['subscribe', '_subscribe']) {
      expect(
        await all(
          rx,
          build(rx, () => new (overriding(method, rx.Subject))()),
        ),
      ).toEqual([10, 20]);
    }
  }
});

it.each(
  Object.entries({
    source: (source) => Object.assign(new m.Observable(), { source }),
    subscribe: (source) => new Forwarder(source),
    'a spy': (source) => (vi.spyOn(source, 'subscribe'), source),
  }),
)('passes pauses and unsubscription through %s', (_, wrap) => {
  const source = m.countingSource();
  const recording = m.record(wrap(source).pipe(m.map(String)), { paused: true });
  recording.pull(2);
  recording.unsubscribe();
  expect([recording.values, source.pulled, source.active]).toEqual([['0', '1'], 2, 0]);
});

it('lets a subject count its subscribers in _subscribe', () => {
  for (const rx of [m, rxjs]) {
    const log = [];
    class Counted extends rx.BehaviorSubject {
      _subscribe(subscriber) {
        log.push('in');
        const subscription = super._subscribe(subscriber);
        subscription.add(() => log.push('out'));
        return subscription;
      }
    }
    const subject = new Counted(1);
    subject.pipe(rx.take(2)).subscribe((n) => log.push(n));
    subject.next(2);
    expect([log, subject.observed]).toEqual([['in', 1, 2, 'out'], false]);
  }
});

it('lets the producer of a subclass call a method named _subscribe', async () => {
  class Pair extends m.Observable {
    constructor() {
      super((subscriber) => this._subscribe(subscriber));
    }

    _subscribe(subscriber) {
      filled(subscriber);
    }
  }
  expect(await all(m, new Pair())).toEqual([1, 2]);
});

it('leaves source and operator alone where the stream has values of its own', async () => {
  const fields = { source: m.of('unrelated'), operator: m.map(String) };
  for (const stream of [new m.Observable((out) => void filled(out)), filled(new m.ReplaySubject())]) {
    expect(await all(m, Object.assign(stream, fields))).toEqual([1, 2]);
  }
});

it.each(['broadcast', 'checkOpen', 'dismiss', 'end', 'last', 'produce', 'stage'])(
  'leaves the name %s to subclasses',
  async (name) => {
    const named = (stream) => Object.assign(stream, { [name]: 'taken' });
    const result = filled(named(new m.AsyncSubject()));
    const streams = [
      result,
      filled(named(new m.ReplaySubject(1))),
      named(new m.Observable((out) => out.next(2))),
    ];
    for (const stream of streams) expect(await m.firstValueFrom(stream.pipe(m.map(String)))).toBe('2');
    expect(result[name]).toBe('taken');
  },
);

it('leaves the obvious names to subclasses of subjects', () => {
  class Store extends m.BehaviorSubject<number> {
    get current() {
      return this.getValue();
    }
  }
  class Log extends m.ReplaySubject<number> {
    values = this.asObservable();
  }
  const [store, log, seen] = [new Store(1), new Log(), [] as number[]];
  store.next(2);
  log.next(store.current);
  log.values.subscribe((n) => seen.push(n));
  expect(seen).toEqual([2]);
});
