import { once } from 'node:events';
import { get } from 'node:http';
import { setImmediate as turn } from 'node:timers/promises';
import {
  firstValueFrom,
  from,
  lastValueFrom,
  lines,
  map,
  mergeMap,
  pipeTo,
  range,
  Subject,
  take,
  toArray,
  toReadableStream,
} from 'millrace';
import { fromFetch } from 'millrace/fetch';
import { describe, expect, it } from 'vitest';
import { deferred, serve } from './loopback';

const clients = {
  fromFetch: (url) => fromFetch(url, { selector: (response) => response.body }),
  'node:http': (url) => from(once(get(url), 'response')).pipe(mergeMap(([response]) => response)),
};

describe.each(Object.keys(clients))('a client on %s', (name) => {
  const download = (url) => clients[name](url).pipe(lines());

  it("stalls the server's writes while its consumer is busy, and loses nothing", async () => {
    // 128 MiB: far more than the buffers of both ends and the kernel hold.
    const total = 8192;
    const padding = ' '.repeat(16_384);
    let written = 0;
    let serving, outgoing;
    const { url } = await serve((_, response) => {
      outgoing = response;
      serving = range(0, total).pipe(
        map((n) => (written++, `${n}${padding}\n`)),
        pipeTo(response),
      );
    });

    const busy = deferred();
    const gate = deferred();
    const received = [];
    const reading = download(url).forEach((line) => {
      if (received.push(parseInt(line)) > 1) return;
      busy.resolve();
      return gate.promise;
    });
    await busy.promise;
    // Both ends run on this event loop, so if its turns bring no write, the server is stuck.
    for (let idle = 0, before; idle < 200; idle = written === before ? idle + 1 : 0) {
      before = written;
      await turn();
    }
    expect([outgoing.writableNeedDrain, received]).toEqual([true, [0]]);
    expect(written).toBeLessThan(total / 2);

    gate.resolve();
    await Promise.all([reading, serving]);
    expect(received).toEqual([...Array(total).keys()]);
  });

  it('gets an error, not half a line, when the server disconnects in mid-stream', async () => {
    let outgoing;
    const { url, allClosed } = await serve((_, response) => (outgoing = response).write('one\ntw'));
    const received = [];
    const reading = download(url).forEach((line) => {
      received.push(line);
      outgoing.destroy();
    });
    await expect(reading).rejects.toThrow(/terminated|aborted/);
    expect(received).toEqual(['one']);
    await allClosed();
  });

  it("stops the server's endless source when it leaves", async () => {
    const outcome = deferred();
    let released = false;
    function* endless() {
      try {
        for (;;) yield 'line\n'.repeat(1000);
      } finally {
        released = true;
      }
    }
    const { url, allClosed } = await serve((_, response) =>
      from(endless()).pipe(pipeTo(response)).catch(outcome.resolve),
    );
    expect(await lastValueFrom(download(url).pipe(take(2), toArray()))).toEqual(['line', 'line']);
    expect(await outcome.promise).toBeInstanceOf(Error);
    expect(released).toBe(true);
    await allClosed();
  });

  it('closes an idle connection when it leaves', async () => {
    const feed = new Subject();
    const outcome = deferred();
    const { url, allClosed } = await serve((_, response) => {
      feed.pipe(pipeTo(response)).catch(outcome.resolve);
      feed.next('only\n');
    });
    const first = deferred();
    const subscription = download(url).subscribe(first.resolve);
    await first.promise;
    await turn();
    subscription.unsubscribe();
    await Promise.all([outcome.promise, allClosed()]);
    expect(feed.observed).toBe(false);
  });

  it("sees the server's source fail as a broken response, not a short one", async () => {
    const feed = new Subject();
    const outcome = deferred();
    const { url, allClosed } = await serve((_, response) => {
      feed.pipe(pipeTo(response)).catch(outcome.resolve);
      feed.next('one\n');
    });
    const error = new Error('boom');
    await expect(download(url).forEach(() => feed.error(error))).rejects.toThrow(/terminated|aborted/);
    expect(await outcome.promise).toBe(error);
    await allClosed();
  });
});

describe('a server', () => {
  const upload = (url, source) =>
    fetch(url, { method: 'POST', duplex: 'half', body: toReadableStream(source) });

  it('reads an upload that is made as it is sent', async () => {
    const { url } = await serve((request, response) => {
      const count = from(request).pipe(
        lines(),
        toArray(),
        map(({ length }) => `${length}`),
      );
      void count.pipe(pipeTo(response));
    });
    const response = await upload(url, range(0, 500).pipe(map((n) => Buffer.from(`${n}\n`))));
    expect(await response.text()).toBe('500');
  });

  it('can still answer a request that it stopped reading', async () => {
    const { url } = await serve(async (request, response) => {
      const first = await firstValueFrom(from(request).pipe(lines()));
      await turn();
      response.writeHead(400).end(`bad header: ${first}`);
    });
    const response = await fetch(url, { method: 'POST', body: 'one\ntwo\n' });
    expect([response.status, await response.text()]).toEqual([400, 'bad header: one']);
  });

  it('is told at once that the client left before the pipe began', async () => {
    const outcome = deferred();
    const { url } = await serve(async (_, response) => {
      request.destroy();
      await once(response, 'close');
      new Subject().pipe(pipeTo(response)).catch(outcome.resolve);
    });
    const request = get(url).on('error', () => {});
    expect(await outcome.promise).toMatchObject({
      message: expect.stringMatching(/Premature close|ended before/),
    });
  });
});
