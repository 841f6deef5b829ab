import { getEventListeners } from 'node:events';
import { Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { from, of, range, Subject } from '@millrace/core';
import { describe, expect, it, vi } from 'vitest';
import { pipeTo } from './pipe-to';

const error = new Error('boom');

/** Each makes a stream that logs what happens to it, and spends `work(value)` on a write and on its end. */
const kinds = {
  Node: (log, work, highWaterMark) =>
    new Writable({
      objectMode: true,
      highWaterMark,
      write: (value, _, done) => void work(value).then(() => (log.push(value), done()), done),
      final: (done) => void work('end').then(() => (log.push('end'), done()), done),
      destroy: (reason, done) => (reason && log.push(reason), done(reason)),
    }),
  web: (log, work, highWaterMark) =>
    new WritableStream(
      {
        write: (value) => work(value).then(() => void log.push(value)),
        close: () => work('end').then(() => void log.push('end')),
        abort: (reason) => void log.push(reason),
      },
      { highWaterMark },
    ),
};

describe.each(Object.keys(kinds))('a %s stream', (kind) => {
  function open(work = () => turn(), highWaterMark = 4) {
    const log = [];
    return { log, stream: kinds[kind](log, work, highWaterMark) };
  }

  it.each([0, 1, 4])(
    'paces the source at a high-water mark of %i, and is finished at the end',
    async (mark) => {
      const { log, stream } = open(undefined, mark);
      let ahead = 0;
      function* source() {
        for (let n = 0; n < 50; n++) {
          ahead = Math.max(ahead, n + 1 - log.length);
          yield n;
        }
      }
      await from(source()).pipe(pipeTo(stream));
      expect(log).toEqual([...Array(50).keys(), 'end']);
      expect(ahead).toBe(Math.max(mark, 1));
    },
  );

  it('gets every value of a source that cannot wait', async () => {
    const { log, stream } = open();
    const source = new Subject();
    const done = source.pipe(pipeTo(stream));
    for (let n = 0; n < 20; n++) source.next(n);
    source.complete();
    await done;
    expect(log).toEqual([...Array(20).keys(), 'end']);
  });

  it("is torn down with the source's error", async () => {
    const { log, stream } = open();
    const source = new Subject();
    const done = source.pipe(pipeTo(stream));
    source.error(error);
    await expect(done).rejects.toBe(error);
    await turn();
    expect(log).toEqual([error]);
  });

  it('stops the source when a write fails', async () => {
    const source = new Subject();
    const done = source.pipe(pipeTo(open(() => Promise.reject(error)).stream));
    source.next(1);
    await expect(done).rejects.toBe(error);
    expect(source.observed).toBe(false);
  });

  it('rejects when it fails to finish', async () => {
    const { stream } = open((value) => (value === 'end' ? Promise.reject(error) : turn()));
    await expect(of(1).pipe(pipeTo(stream))).rejects.toBe(error);
  });

  it('rejects when it has already ended', async () => {
    const { stream } = open();
    await of(1).pipe(pipeTo(stream));
    await expect(new Subject().pipe(pipeTo(stream))).rejects.toThrow(/ended before the source/);
  });

  it('stays usable with end: false, even after an error', async () => {
    const { log, stream } = open();
    await range(1, 6).pipe(pipeTo(stream, { end: false }));
    await expect(from(Promise.reject(error)).pipe(pipeTo(stream, { end: false }))).rejects.toBe(error);
    await of(7).pipe(pipeTo(stream));
    expect(log).toEqual([1, 2, 3, 4, 5, 6, 7, 'end']);
  });

  it('stops on a signal while a write is stuck, and leaves no listener', async () => {
    const controller = new AbortController();
    const source = new Subject();
    const { stream } = open(() => new Promise(() => {}));
    const done = source.pipe(pipeTo(stream, { signal: controller.signal }));
    source.next(1);
    await turn();
    controller.abort(error);
    await expect(done).rejects.toBe(error);
    expect([source.observed, getEventListeners(controller.signal, 'abort')]).toEqual([false, []]);
  });

  it('does not start the source if the signal has aborted', async () => {
    const start = vi.fn();
    const done = from({ [Symbol.iterator]: start }).pipe(
      pipeTo(open().stream, { signal: AbortSignal.abort(error) }),
    );
    await expect(done).rejects.toBe(error);
    expect(start).not.toHaveBeenCalled();
  });
});

it('notices a destination that goes away while the source is silent', async () => {
  const node = new Writable();
  const toNode = new Subject().pipe(pipeTo(node));
  node.destroy();
  await expect(toNode).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });

  const { readable, writable } = new TransformStream();
  const toWeb = new Subject().pipe(pipeTo(writable));
  void readable.cancel(error);
  await expect(toWeb).rejects.toBe(error);
  expect(writable.locked).toBe(false);
});

it('rejects with what a Node stream throws at a value that it cannot take', async () => {
  const stream = new Writable({ write: (_, __, done) => done() });
  await expect(of(1).pipe(pipeTo(stream))).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' });
  expect(stream.destroyed).toBe(true);
});

it('takes its listeners off a Node stream that it leaves open', async () => {
  const stream = new Writable({ write: (_, __, done) => done() });
  await of('a').pipe(pipeTo(stream, { end: false }));
  expect(stream.eventNames().filter((name) => stream.listenerCount(name))).toEqual([]);
});

it('does not end standard output', async () => {
  const end = vi.spyOn(process.stdout, 'end');
  await of().pipe(pipeTo(process.stdout));
  expect(end).not.toHaveBeenCalled();
});

it('refuses what is not a writable stream', () => {
  expect(() => pipeTo('out.txt')).toThrow(/^pipeTo: the destination must be/);
});

describe.each([true, false])('a Node stream that is destroyed, with end: %s', (end) => {
  const create = () => new Writable({ write: (_, __, done) => done() }).on('error', () => {});

  it('rejects, though a short source completes before Node reports it', async () => {
    const writable = create().destroy();
    await turn();
    await expect(of('a').pipe(pipeTo(writable, { end }))).rejects.toThrow('before the source completed');
  });

  it('rejects with its error when the source completes in the same turn', async () => {
    const [source, writable] = [new Subject(), create()];
    const piped = source.pipe(pipeTo(writable, { end }));
    writable.destroy(error);
    source.next('a');
    source.complete();
    await expect(piped).rejects.toBe(error);
  });
});

it.each([
  [{ end: 'no' }, 'pipeTo: end must be a boolean'],
  [{ signal: new AbortController() }, 'pipeTo: signal must be an AbortSignal'],
])('rejects the options %o at the call', (options, message) => {
  expect(() => pipeTo(new WritableStream(), options)).toThrow(message);
});
