import {
  connectable,
  effect,
  firstValueFrom,
  Flow,
  fromEvent,
  map,
  Observable,
  of,
  reflex,
  scope,
  Subject,
  type Subscriber,
  tap,
  toReflex,
  using,
  withBackpressure,
} from 'millrace';
import { expect, it, vi } from 'vitest';

function subscriberOf(observer): Subscriber<number> {
  let held!: Subscriber<number>;
  new Observable<number>((subscriber) => void (held = subscriber)).subscribe(observer);
  return held;
}

/** Each prepares a way to set off `callback`, and returns it. */
const ways: Record<string, (callback: () => void) => () => unknown> = {
  subscribe: (callback) => () => of(1).subscribe(callback),
  "a value's subscribe": (callback) => () => reflex({ initialValue: 1 }).subscribe(callback),
  toReflex: (callback) => () => toReflex(of(1).pipe(map(callback)), 0),
  forEach: (callback) => () => of(1).forEach(callback),
  firstValueFrom: (callback) => () => firstValueFrom(of(1).pipe(map(callback))),
  'for await': (callback) => () => of(1).pipe(map(callback))[Symbol.asyncIterator]().next(),
  connect: (callback) => connectable(of(1).pipe(map(callback))).connect,
  "a subscriber's next": (next) =>
    (
      (subscriber) => () =>
        subscriber.next(1)
    )(subscriberOf({ next })),
  "a subscriber's error": (error) =>
    (
      (subscriber) => () =>
        subscriber.error(1)
    )(subscriberOf({ error })),
  "a subscriber's complete": (complete) =>
    (
      (subscriber) => () =>
        subscriber.complete()
    )(subscriberOf({ complete })),
  ...Object.fromEntries(
    (['next', 'error', 'complete'] as const).map((method) => [
      `a subject's ${method}`,
      (callback) => {
        const subject = new Subject<void>();
        subject.pipe(tap({ [method]: callback })).subscribe({ error: () => undefined });
        return () => subject[method](undefined);
      },
    ]),
  ),
  unsubscribe: (callback) =>
    (
      (subscription) => () =>
        subscription.unsubscribe()
    )(new Observable(() => callback).subscribe()),
  'an event': (callback) => {
    const target = new EventTarget();
    fromEvent(target, 'ping').pipe(map(callback)).subscribe();
    return () => target.dispatchEvent(new Event('ping'));
  },
  "withBackpressure's resume": (callback) => {
    const controlled = of(1).pipe(withBackpressure({ strategy: 'buffer' }));
    controlled.pause();
    controlled.subscribe(callback);
    return controlled.resume;
  },
  "a flow's resume": (callback) => {
    const flow = new Flow();
    flow.pause();
    flow.whenResumed(callback);
    return () => flow.resume();
  },
};

it.each(Object.keys(ways))('an effect neither tracks nor owns a callback that it sets off by %s', (way) => {
  const hidden = reflex({ initialValue: 0 });
  const keys = new Subject<string>();
  const callback = vi.fn(() => void [hidden.value, keys.subscribe()]);
  const run = vi.fn(ways[way](callback));
  const stop = effect(() => void run());
  hidden.setValue(1);
  stop();
  expect([callback.mock.calls.length, run.mock.calls.length, keys.observed]).toEqual([1, 1, true]);
});

it('a plain scope still owns what is made in answer to a value that it sends', () => {
  const [trigger, inner] = [new Subject<void>(), new Subject<void>()];
  trigger.subscribe(() => inner.subscribe());
  const dispose = scope(() => trigger.next());
  expect(inner.observed).toBe(true);
  dispose();
  expect(inner.observed).toBe(false);
});

it("a scope's disposer waits for clean-up in `await using`", async () => {
  let closed = false;
  const resource = { [Symbol.asyncDispose]: async () => void (closed = await Promise.resolve(true)) };
  {
    await using stop = scope(
      () =>
        void using(
          () => resource,
          () => new Subject(),
        ).subscribe(),
    );
    expect([stop.closed, closed]).toEqual([false, false]);
  }
  expect(closed).toBe(true);
});
