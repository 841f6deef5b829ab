import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Duplex, PassThrough, Readable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { config, firstValueFrom, from, lastValueFrom, pipeTo, startWith, toArray } from 'millrace';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const error = new Error('boom');
const all = (input) => lastValueFrom(from(input).pipe(toArray()));

/** Each makes a stream that is fed by hand, and calls `pull` when it wants more and `cancel` when it is let go. */
const kinds = {
  Node({ pull = () => {}, cancel = () => {} }) {
    const stream = new Readable({
      objectMode: true,
      highWaterMark: 2,
      read: () => pull(feed),
      destroy: (reason, done) => (cancel(), done(reason)),
    });
    const feed = {
      stream,
      push: (value) => stream.push(value),
      end: () => stream.push(null),
      fail: (reason) => stream.destroy(reason),
    };
    return feed;
  },
  web({ pull = () => {}, cancel }) {
    let controller;
    const stream = new ReadableStream(
      { start: (given) => (controller = given), pull: () => void pull(feed), cancel },
      { highWaterMark: 2 },
    );
    const feed = {
      stream,
      push: (value) => controller.enqueue(value),
      end: () => controller.close(),
      fail: (reason) => controller.error(reason),
    };
    return feed;
  },
};

describe.each(Object.keys(kinds))('from a %s stream', (kind) => {
  const open = (hooks = {}) => kinds[kind](hooks);

  it('reads no further ahead of a slow consumer than the stream itself does', async () => {
    let made = 0;
    const { stream } = open({ pull: (feed) => (made < 50 ? feed.push(++made) : feed.end()) });
    const leads = [];
    await from(stream).forEach(async (n) => leads.push(await turn().then(() => made - n)));
    expect(leads).toHaveLength(50);
    expect(Math.max(...leads)).toBeLessThanOrEqual(3);
    expect(stream.locked).toBeFalsy();
  });

  it.each(['during a read', 'during a pause', 'at once'])(
    'lets the stream go, in silence, when left %s',
    async (when) => {
      onTestFinished(() => vi.useRealTimers());
      vi.useFakeTimers({ toFake: ['setTimeout'] });
      const { onStoppedNotification } = config;
      onTestFinished(() => void (config.onStoppedNotification = onStoppedNotification));
      config.onStoppedNotification = () => {};

      const cancel = vi.fn();
      const { stream, push } = open({ cancel });
      const controller = new AbortController();
      const visit = () => (when === 'during a pause' ? new Promise(() => {}) : undefined);
      const reading = from(stream).forEach(visit, { signal: controller.signal });
      push(1);
      if (when !== 'at once') await turn();
      controller.abort(error);
      await expect(reading).rejects.toBe(error);
      await turn();
      expect(cancel).toHaveBeenCalledOnce();
      expect(stream.locked).toBeFalsy();
      // Unhandled errors and late notifications are both reported on a timer.
      expect(vi.getTimerCount()).toBe(0);
    },
  );

  it('passes on a failure that came before, during a read, or during a pause', async () => {
    const before = open();
    before.fail(error);
    await expect(all(before.stream)).rejects.toBe(error);

    const during = open();
    const reading = all(during.stream);
    await turn();
    during.fail(error);
    await expect(reading).rejects.toBe(error);

    const paused = open();
    paused.push(1);
    await expect(from(paused.stream).forEach(() => (paused.fail(error), turn()))).rejects.toBe(error);
  });

  it('is empty the second time', async () => {
    const { stream, push, end } = open();
    push(1);
    end();
    expect([await all(stream), await all(stream)]).toEqual([[1], []]);
  });
});

it('fails when a Node stream is destroyed with no error, or was left by an earlier subscriber', async () => {
  const destroyed = new PassThrough();
  const reading = all(destroyed);
  destroyed.destroy();
  await expect(reading).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });

  const left = Readable.from([1, 2, 3]);
  await firstValueFrom(from(left));
  await expect(all(left)).rejects.toThrow(/Premature close|aborted/);
});

it('leaves a duplex open for the reply when its input ends', async () => {
  const written = [];
  const write = (value, _, done) => void turn().then(() => (written.push(value), done()));
  const socket = new Duplex({ objectMode: true, read() {}, write });
  for (const value of [1, 2, 3, null]) socket.push(value);
  await from(socket).pipe(pipeTo(socket));
  await turn();
  expect([written, socket.destroyed]).toEqual([[1, 2, 3], true]);
});

it('fails on a locked web stream, and leaves it to its reader', async () => {
  const stream = new ReadableStream();
  stream.getReader();
  await expect(all(stream)).rejects.toBeInstanceOf(TypeError);
  expect(stream.locked).toBe(true);
});

it('fails when an iterator answers with no result', async () => {
  const broken = { [Symbol.asyncIterator]: () => ({ next: async () => undefined }) };
  await expect(all(broken)).rejects.toBeInstanceOf(TypeError);
}, 2000);

it.each(['complete', 'error'])('has unlocked a web stream by the time of %s', async (ending) => {
  const { stream, end, fail } = kinds.web({});
  const locked = new Promise((resolve) => from(stream).subscribe({ [ending]: () => resolve(stream.locked) }));
  if (ending === 'error') fail(error);
  else end();
  expect(await locked).toBe(false);
});

it.each(['hi', ''])('holds the output %j of a child process that exits during a pause', async (output) => {
  const child = spawn(process.execPath, ['-e', `process.stdout.write('${output}')`]);
  const exited = once(child, 'exit').then(() => turn());
  let text = '';
  await from(child.stdout)
    .pipe(startWith('a', 'b'))
    .forEach((chunk) => ((text += chunk), exited.then(() => turn())));
  expect(text).toBe(`ab${output}`);
});
