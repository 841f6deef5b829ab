import { once } from 'node:events';
import { createRequire } from 'node:module';
import { firstValueFrom, lastValueFrom, take, toArray } from 'millrace';
import { webSocket } from 'millrace/webSocket';
import { describe, expect, it } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { serve } from './loopback';

const rxjs = createRequire(import.meta.url)('rxjs/webSocket');

async function open(make, greet, config = {}) {
  const { server, url, allClosed } = await serve();
  const sockets = new WebSocketServer({ server }).on('connection', greet);
  return {
    sockets,
    allClosed,
    subject: make({ url: url.replace('http', 'ws'), WebSocketCtor: WebSocket, ...config }),
  };
}

const echo = (peer) => peer.on('message', (data, binary) => peer.send(data, { binary }));

// RxJS runs the same cases, to show that these are its results too.
describe.each([
  ['Millrace', webSocket],
  ['RxJS', rxjs.webSocket],
])('%s with a ws server', (_, make) => {
  it('sends what waited, receives in order, and closes when the subscriber leaves', async () => {
    const { subject, allClosed } = await open(make, echo);
    for (let n = 0; n < 1000; n++) subject.next({ n });
    const received = await lastValueFrom(take(1000)(subject).pipe(toArray()));
    expect(received).toEqual(Array.from({ length: 1000 }, (_, n) => ({ n })));
    await allClosed();
  });

  it('carries binary messages under a subprotocol', async () => {
    const { subject } = await open(make, (peer) => peer.send(Buffer.from(peer.protocol)), {
      protocol: 'v2',
      binaryType: 'arraybuffer',
      deserializer: ({ data }) => data,
    });
    expect(await firstValueFrom(take(1)(subject))).toEqual(Uint8Array.of(118, 50).buffer);
  });

  it('completes when the server closes in good order', async () => {
    const { subject } = await open(make, (peer) => (peer.send('1'), peer.close()));
    expect(await lastValueFrom(toArray()(subject))).toEqual([1]);
  });

  it('gives the server its close code and reason', async () => {
    const { subject, sockets } = await open(make, () => {});
    subject.subscribe();
    subject.error({ code: 4001, reason: 'done' });
    const [peer] = await once(sockets, 'connection');
    expect((await once(peer, 'close')).map(String)).toEqual(['4001', 'done']);
  });

  it('fails when the peer vanishes, leaves nothing open, and can connect again', async () => {
    const { subject, allClosed } = await open(make, (peer) => peer.send('1', () => peer.terminate()));
    for (let round = 0; round < 2; round++) {
      const received = [];
      await expect(subject.forEach((n) => received.push(n))).rejects.toMatchObject({
        code: 1006,
        wasClean: false,
      });
      expect(received).toEqual([1]);
      await allClosed();
    }
  });

  it('multiplexes a topic', async () => {
    const heard = [];
    const { subject, allClosed } = await open(make, (peer) =>
      peer.on('message', (data) => {
        if (heard.push(JSON.parse(data)) === 1) for (const n of [1, 2, 3, 4]) peer.send(`${n}`);
      }),
    );
    const evens = subject.multiplex(
      () => 'join',
      () => 'leave',
      (n) => n % 2 === 0,
    );
    expect(await lastValueFrom(take(2)(evens).pipe(toArray()))).toEqual([2, 4]);
    await allClosed();
    expect(heard).toEqual(['join', 'leave']);
  });
});
