import { Readable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import * as m from 'millrace';
import * as rx from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const failure = new Error('the rollback failed');
const other = new Error('something else failed');

let unhandled;
beforeEach(() => {
  unhandled = [];
  m.config.onUnhandledError = (error) => unhandled.push(error);
});
afterEach(async () => {
  await m.lastValueFrom(m.timer(1));
  m.config.onUnhandledError = null;
  expect(unhandled).toEqual([]);
});

async function* rows(close) {
  try {
    for (let n = 0; ; n++) yield n;
  } finally {
    await close();
  }
}

/** Each is endless, and calls `close` when it is left. */
const sources = {
  'an async generator': (close) => m.from(rows(close)),
  'a web stream': (close) =>
    m.from(new ReadableStream({ pull: (stream) => stream.enqueue(1), cancel: close })),
  'a Node stream': (close) =>
    m.from(
      new Readable({
        objectMode: true,
        read() {
          this.push(1);
        },
        destroy: (_, done) => void close().then(() => done(), done),
      }),
    ),
  'a resource': (close) =>
    m.using(
      () => ({ [Symbol.asyncDispose]: close }),
      () => m.interval(1),
    ),
  'an inner stream': (close) =>
    m.of(1).pipe(
      m.switchMap(() => rows(close)),
      m.map(m.identity),
    ),
  'a shared stream': (close) => m.from(rows(close)).pipe(m.share({ paced: true })),
  "a stream behind RxJS's operator": (close) =>
    m.from(
      m
        .using(
          () => ({ [Symbol.asyncDispose]: close }),
          () => m.interval(1),
        )
        .pipe(rx.map(m.identity)),
    ),
};

/** Each takes a value or two, and leaves. */
const consumers = {
  async break(stream) {
    for await (const n of stream) if (n >= 0) break;
  },
  async 'take, in a loop'(stream) {
    for await (const n of stream.pipe(m.take(2))) await turn(n);
  },
  'take, in forEach': (stream) => stream.pipe(m.take(2)).forEach(m.noop),
  'take, in pipeTo': (stream) => stream.pipe(m.take(2), m.pipeTo(new WritableStream())),
  async 'await using'(stream) {
    const first = new m.AsyncSubject();
    await using subscription = stream
      .pipe(m.withBackpressure({ strategy: 'buffer', bufferSize: 1 }))
      .subscribe(() => {
        first.complete();
        return new Promise(m.noop);
      });
    await first.forEach(m.noop);
    expect(subscription.closed).toBe(false);
  },
  async 'cancelling toReadableStream'(stream) {
    const reader = m.toReadableStream(stream).getReader();
    await reader.read();
    await reader.cancel();
  },
  async 'destroying toNodeReadable'(stream) {
    const readable = m.toNodeReadable(stream);
    await new Promise((resolve) => readable.once('readable', resolve));
    await new Promise((resolve, reject) => readable.destroy().on('close', resolve).on('error', reject));
  },
};

describe.each(Object.keys(consumers))('%s', (consumer) => {
  it.each(Object.keys(sources))('waits for %s to close', async (source) => {
    let closed = 0;
    await consumers[consumer](
      sources[source](() =>
        turn()
          .then(turn)
          .then(() => void closed++),
      ),
    );
    expect(closed).toBe(1);
  });

  it.each(Object.keys(sources))('fails if %s cannot close', async (source) => {
    const close = () => turn().then(() => Promise.reject(failure));
    await expect(consumers[consumer](sources[source](close))).rejects.toBe(failure);
  });

  it("fails with what a generator's finally throws", async () => {
    const close = vi.fn().mockThrow(failure);
    function* numbers() {
      try {
        for (;;) yield 1;
      } finally {
        close();
      }
    }
    await expect(consumers[consumer](m.from(numbers()))).rejects.toBe(failure);
  });
});

const failing = () => m.from(rows(() => Promise.reject(failure)));

it('waits for the clean-up of inners that ended long before', async () => {
  let closed = 0;
  const close = () => turn().then(() => closed++);
  await m
    .range(0, 2000)
    .pipe(m.concatMap(() => m.from(rows(close)).pipe(m.take(1))))
    .forEach(m.noop);
  expect(closed).toBe(2000);
});

it.each([
  ['forEach', (stream) => stream.forEach(m.noop)],
  ['pipeTo', (stream) => stream.pipe(m.pipeTo(new WritableStream()))],
  [
    'forEach, through using',
    (stream) =>
      m
        .using(
          () => ({ [Symbol.asyncDispose]: turn }),
          () => stream,
        )
        .forEach(m.noop),
  ],
])("an inner's failed clean-up ends an endless %s", async (_, consume) => {
  await expect(consume(m.concat(failing().pipe(m.take(1)), m.NEVER))).rejects.toBe(failure);
});

it('gives several failures together', async () => {
  const resource = (error) =>
    m.using(
      () => ({ [Symbol.asyncDispose]: () => Promise.reject(error) }),
      () => m.NEVER,
    );
  const subscription = m.merge(resource(failure), resource(other)).subscribe();
  const error = await subscription[Symbol.asyncDispose]().catch(m.identity);
  expect([error.name, error.errors]).toEqual(['UnsubscriptionError', [failure, other]]);
});

it('a failed visit, a failed stream and an abort wait too, and keep their own error', async () => {
  const controller = new AbortController();
  const fail = vi.fn().mockThrow(other);
  for (const consume of [
    (stream) => stream.forEach(fail),
    (stream) => stream.pipe(m.map(fail)).forEach(m.noop),
    (stream) => stream.pipe(m.map(fail), m.pipeTo(new WritableStream())),
    (stream) => stream.forEach(() => controller.abort(other), controller),
  ]) {
    const rollBack = vi.fn().mockThrow(failure);
    await expect(consume(m.from(rows(() => turn().then(rollBack))))).rejects.toBe(other);
    expect(rollBack).toHaveBeenCalledOnce();
  }
});

it('reports a failure that nobody waits for, unless it is a stream that cannot be cancelled', async () => {
  failing().pipe(m.take(1)).subscribe();
  sources['a web stream'](() => Promise.reject(other))
    .pipe(m.take(1))
    .subscribe();
  await vi.waitFor(() => expect(unhandled).toEqual([failure]));
  unhandled = [];
});

it('does not wait for an iterator in the middle of a read, but asks it to close', async () => {
  const never = () => new Promise(m.noop);
  const close = vi.fn(never);
  const stuck = { [Symbol.asyncIterator]: () => ({ next: never, return: close }) };
  await consumers.break(m.merge(stuck, Readable.from(stuck), m.timer(2)));
  expect(close).toHaveBeenCalledTimes(2);
});

it('leaves behind the error of a web stream that failed after the last read', async () => {
  let source;
  const stream = new ReadableStream({ start: (controller) => (source = controller).enqueue(1) });
  for await (const n of m.from(stream)) {
    source.error(n);
    break;
  }
  expect(stream.locked).toBe(false);
});

it.each([
  ['at the end', m.identity],
  ['before the end', m.pipe(m.take(1), m.concatWith(m.of(1)))],
])('disposes of a resource after the generator that used it, closed %s', async (_, operator) => {
  const log = [];
  const note = (text) => () => turn().then(() => log.push(text));
  const resource = { [Symbol.asyncDispose]: async () => void log.push('disposed') };
  await m
    .using(
      () => resource,
      () => m.from(rows(note('finally'))).pipe(operator),
    )
    .pipe(m.take(2))
    .forEach(m.noop);
  expect(log).toEqual(['finally', 'disposed']);
});

it("the iterator's throw cleans up, and rejects with that error", async () => {
  const ticks = new m.Subject();
  async function* delegating() {
    yield* m.merge(ticks, m.interval(1));
  }
  const readable = Readable.from(delegating());
  await new Promise((resolve) => readable.once('data', resolve));
  const error = await new Promise((resolve) => readable.destroy(other).once('error', resolve));
  expect([error, ticks.observed]).toEqual([other, false]);
});

describe('an async producer', () => {
  it('fails the stream when it rejects', async () => {
    await expect(new m.Observable(() => Promise.reject(other)).forEach(m.noop)).rejects.toBe(other);
  });

  it('has what it resolves to torn down, even if the consumer has left', async () => {
    const teardown = vi.fn();
    new m.Observable(async () => teardown).subscribe().unsubscribe();
    await turn();
    expect(teardown).toHaveBeenCalledOnce();
  });
});
