import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { config, Observable, range, Subject } from '@millrace/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { toNodeReadable } from './to-node-readable';
import { toReadableStream } from './to-readable-stream';

async function collect(stream, values = []) {
  for await (const value of stream) values.push(value);
  return values;
}

describe.each([toReadableStream, toNodeReadable].map((convert) => [convert.name, convert]))(
  '%s',
  (name, convert) => {
    it('carries a long synchronous source', async () => {
      expect(await collect(convert(range(0, 20_000)))).toEqual([...Array(20_000).keys()]);
      expect(await collect(convert([]))).toEqual([]);
    });

    it('pulls only what is read, and closes the source when the reader leaves', async () => {
      let pulled = 0;
      const closed = vi.fn();
      function* naturals() {
        try {
          for (;;) yield pulled++;
        } finally {
          closed();
        }
      }
      const stream = convert(naturals());
      await turn();
      expect(pulled).toBe(0);
      for await (const n of stream) {
        await turn();
        expect(pulled).toBeLessThanOrEqual(n + 2);
        if (n === 5) break;
      }
      expect(closed).toHaveBeenCalledOnce();
    });

    it('gives a slow reader every value before the error', async () => {
      const error = new Error('boom');
      const source = new Observable((subscriber) => {
        for (const n of [1, 2, 3]) subscriber.next(n);
        subscriber.error(error);
      });
      const values = [];
      const reading = async () => {
        for await (const n of convert(source)) values.push(await turn(n));
      };
      await expect(reading()).rejects.toBe(error);
      expect(values).toEqual([1, 2, 3]);
    });

    it('fails even if the error is falsy', async () => {
      const reading = collect(convert(new Observable((subscriber) => subscriber.error(undefined))));
      expect(await reading.catch(() => 'failed')).toBe('failed');
    });

    it('names itself when a source that cannot wait overflows it', async () => {
      const { queueLimit } = config;
      onTestFinished(() => void (config.queueLimit = queueLimit));
      config.queueLimit = 3;
      const source = new Subject();
      const reading = collect(convert(source));
      await turn();
      for (let n = 0; n < 10; n++) source.next(n);
      await expect(reading).rejects.toThrow(`${name}: 3 values are waiting`);
      expect(source.observed).toBe(false);
    });

    it('refuses what is not a stream', () => {
      expect(() => convert()).toThrow(new RegExp(`^${name}: the source must be`));
    });
  },
);

describe('toReadableStream', () => {
  it('answers several reads that wait at once', async () => {
    const reader = toReadableStream([1, 2]).getReader();
    const results = await Promise.all([reader.read(), reader.read(), reader.read()]);
    expect(results.map(({ value }) => value)).toEqual([1, 2, undefined]);
  });

  it('unsubscribes when cancelled during a read', async () => {
    const source = new Subject();
    const reader = toReadableStream(source).getReader();
    const read = reader.read();
    await turn();
    expect(source.observed).toBe(true);
    await reader.cancel();
    expect([source.observed, (await read).done]).toEqual([false, true]);
  });
});

describe('toNodeReadable', () => {
  it('fails on null, which Node would take for the end', async () => {
    const values = [];
    await expect(collect(toNodeReadable([1, null, 2]), values)).rejects.toThrow(/other than null/);
    expect(values).toEqual([1]);
  });

  it('carries bytes, empty chunks included', async () => {
    const chunks = ['a', '', new Uint8Array(), Uint8Array.of(98)];
    expect(await text(toNodeReadable(chunks, { objectMode: false }))).toBe('ab');
    await expect(text(toNodeReadable([1], { objectMode: false }))).rejects.toThrow(/a string or bytes/);
  });

  it('flows to a listener that feeds values back', async () => {
    const source = new Subject();
    const values = [];
    const stream = toNodeReadable(source).on('data', (n) => {
      values.push(n);
      if (n < 5000) source.next(n + 1);
      else source.complete();
    });
    await turn();
    source.next(1);
    await once(stream, 'end');
    expect(values).toHaveLength(5000);
  });
});

describe('toNodeReadable with chunks that add no text', () => {
  const chunks = ['', ...[...Buffer.from('é😀')].map((byte) => Buffer.of(byte)), '', '', '!'];
  const create = () => toNodeReadable(chunks, { objectMode: false }).setEncoding('utf8');

  it('goes on for a reader that pulls', async () => {
    expect((await create().toArray()).join('')).toBe('é😀!');
  });

  it('goes on for a reader that listens', async () => {
    const seen = [];
    await once(
      create().on('data', (piece) => seen.push(piece)),
      'end',
    );
    expect(seen).toEqual(['é', '😀', '!']);
  });

  it('still stops for a listener that pauses', async () => {
    const [source, seen] = [new Subject(), []];
    const readable = toNodeReadable(source, { objectMode: false }).setEncoding('utf8');
    readable.on('data', (piece) => (seen.push(piece), readable.pause()));
    await turn();
    for (const chunk of chunks) source.next(chunk);
    await turn();
    expect([seen, readable.readableLength]).toEqual([['é'], 0]);
    readable.destroy();
  });
});

it('toNodeReadable rejects an objectMode that is not a boolean', () => {
  expect(() => toNodeReadable([], { objectMode: 'no' })).toThrow(
    'toNodeReadable: objectMode must be a boolean',
  );
});
