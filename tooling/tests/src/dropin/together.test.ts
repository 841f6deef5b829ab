// The drop-in and `millrace` in one program.
import * as rx from '@millrace/rxjs';
import { TestScheduler } from '@millrace/rxjs/testing';
import * as millrace from 'millrace';
import { describe, expect, it, onTestFinished } from 'vitest';

function counted() {
  const source = {
    read: 0,
    closed: false,
    *values(count = Infinity) {
      try {
        while (source.read < count) yield source.read++;
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}

const never = () => rx.NEVER;

describe('a concatMap from millrace', () => {
  it("paces the drop-in's from(generator), and loses nothing", async () => {
    const source = counted();
    let lead = 0;
    const save = async (n) => ((lead = Math.max(lead, source.read - n)), n);
    const saved = await rx.lastValueFrom(
      rx.from(source.values(5000)).pipe(millrace.concatMap(save), rx.toArray()),
    );
    expect(saved).toEqual(Array.from({ length: 5000 }, (_, n) => n));
    expect(lead).toBeLessThanOrEqual(129);
  });

  class Store extends rx.Observable {
    lift(operator) {
      return Object.assign(new Store(), { source: this, operator });
    }
  }

  it.each(
    Object.entries({
      'map and filter': rx.pipe(rx.map(String), rx.filter(Boolean)),
      'mergeMap and switchMap': rx.pipe(
        rx.mergeMap((n) => [n]),
        rx.switchMap((n) => rx.of(n)),
      ),
      joins: rx.pipe(rx.startWith(0), rx.concatWith([0]), rx.takeUntil(rx.NEVER), rx.withLatestFrom([0])),
      concatMap: rx.concatMap((n) => [n]),
      zip: (source) => rx.zip(rx.range(20_000), source),
      observeOn: rx.observeOn(rx.queueScheduler),
      bufferCount: rx.bufferCount(2, 1),
      'a switch to a long inner': (source) => rx.of(0).pipe(rx.switchMap(() => source)),
      'catchError, retry and finalize': rx.pipe(rx.catchError(never), rx.retry(), rx.finalize(rx.noop)),
      'an operator that hands on its subscriber': (source) => new rx.Observable((to) => source.subscribe(to)),
      'a subclass with its own lift': (source) =>
        new Store((to) => source.subscribe(to)).pipe(rx.map(String)),
    }),
  )('paces a long source through %s', (_, step) => {
    const source = counted();
    const subscription = rx.from(source.values(10_000)).pipe(step, millrace.concatMap(never)).subscribe();
    expect(source.read).toBeGreaterThanOrEqual(128);
    expect(source.read).toBeLessThan(400);
    subscription.unsubscribe();
    expect(source.closed).toBe(true);
  });

  it('paces an async generator', async () => {
    const source = counted();
    const values = (async function* () {
      yield* source.values(1000);
    })();
    const subscription = rx.from(values).pipe(millrace.concatMap(never)).subscribe();
    await new Promise(setImmediate);
    expect(source.read).toBe(129);
    subscription.unsubscribe();
    await new Promise(setImmediate);
    expect(source.closed).toBe(true);
  });
});

it('no queue of the drop-in pauses its source by itself', () => {
  const idle = new rx.VirtualTimeScheduler();
  const queues = [rx.concatMap(never), rx.expand(never, 1), rx.zipWith(rx.NEVER), rx.sequenceEqual(rx.NEVER)];
  for (const queue of [...queues, rx.observeOn(idle), rx.delay(1, idle), rx.delayWhen(never)]) {
    const source = counted();
    rx.from(source.values(70_000)).pipe(queue).subscribe().unsubscribe();
    expect(source.read).toBe(70_000);
  }
});

it("a loop paces the drop-in's stream through millrace's from", async () => {
  const source = counted();
  for await (const n of millrace.from(rx.from(source.values()).pipe(rx.map((n) => n)))) if (n === 2) break;
  expect(source).toMatchObject({ read: 3, closed: true });
});

it("the drop-in's from makes one of its own of a stream of millrace, and passes pauses on", () => {
  const source = counted();
  const stream = rx.from(millrace.from(source.values()));
  expect(stream).toBeInstanceOf(rx.Observable);
  stream.pipe(millrace.concatMap(never)).subscribe().unsubscribe();
  expect(source.read).toBe(129);
});

it("a stream of millrace has the members that the drop-in's type promises", async () => {
  expect(await millrace.of(1, 2).toPromise()).toBe(2);
  expect(await millrace.EMPTY.toPromise()).toBeUndefined();
  await expect(millrace.throwError(() => 'bad').toPromise()).rejects.toBe('bad');
  expect(rx.isObservable(millrace.of(1))).toBe(true);
});

describe('neither changes the other:', () => {
  const readBy = (from, concatMap) => {
    const source = counted();
    from(source.values(1000)).pipe(concatMap(never)).subscribe().unsubscribe();
    return source.read;
  };

  it('each queue keeps its own rule, whoever made the source and whatever the config of millrace', () => {
    expect([readBy(rx.from, rx.concatMap), readBy(millrace.from, rx.concatMap)]).toEqual([1000, 1000]);
    expect(readBy(millrace.from, millrace.concatMap)).toBe(129);
    const before = { ...millrace.config };
    onTestFinished(() => void Object.assign(millrace.config, before));
    Object.assign(millrace.config, { highWaterMark: 4, queueLimit: 10 });
    expect([readBy(rx.from, rx.concatMap), readBy(rx.from, millrace.concatMap)]).toEqual([1000, 5]);
  });

  it('each reports unhandled errors to its own handler', async () => {
    const heard = [];
    for (const [name, library] of Object.entries({ rx, millrace })) {
      library.config.onUnhandledError = (error) => heard.push(`${name} ${error}`);
      onTestFinished(() => void (library.config.onUnhandledError = null));
      library.throwError(() => name).subscribe();
    }
    await new Promise((resolve) => setTimeout(resolve, 1));
    expect(heard).toEqual(['rx rx', 'millrace millrace']);
  });

  it('each has its own virtual time', () => {
    const isVirtual = () => [rx, millrace].map(({ asyncScheduler }) => asyncScheduler.now() === 0);
    expect(new TestScheduler(rx.noop).run(isVirtual)).toEqual([true, false]);
    expect(new millrace.TestScheduler().run(isVirtual)).toEqual([false, true]);
  });

  it('each keeps its own members and checks', () => {
    expect(['observers' in new rx.Subject(), 'observers' in new millrace.Subject()]).toEqual([true, false]);
    expect(() => rx.map(undefined)).not.toThrow();
    expect(() => millrace.map(undefined)).toThrow(TypeError);
  });
});

it.each(['useDeprecatedSynchronousErrorHandling', 'useDeprecatedNextContext'])(
  'refuses to turn on %s',
  (name) => {
    expect(() => (rx.config[name] = true)).toThrow(`config.${name} is not supported`);
    rx.config[name] = false;
    expect(rx.config[name]).toBe(false);
  },
);
