import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { firstValueFrom, fromFetch, lastValueFrom, lines, toArray, webSocket } from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { serve } from './loopback';
import { isReleased } from './released';

const body = { selector: (response) => response.body };

describe('fromFetch', () => {
  it("fails with a timeout's reason", async () => {
    const { url } = await serve(() => {});
    const signal = AbortSignal.timeout(1);
    await expect(lastValueFrom(fromFetch(url, { signal }))).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it.each([
    ['init', (url, signal, selector) => fromFetch(url, { signal, selector })],
    ['a Request', (url, signal, selector) => fromFetch(new Request(url, { signal }), { selector })],
  ])('follows the signal in %s, with its reason, at any stage', async (_, fetchWith) => {
    const { url, allClosed } = await serve((_, response) => response.write('a'));
    await expect(lastValueFrom(fetchWith(url, AbortSignal.abort('early')))).rejects.toBe('early');
    for (const read of [body.selector, (response) => response.text()]) {
      const controller = new AbortController();
      const selector = (response) => (setImmediate(() => controller.abort('late')), read(response));
      await expect(lastValueFrom(fetchWith(url, controller.signal, selector))).rejects.toBe('late');
    }
    await allClosed();
  });

  it("lets init's signal replace the Request's", async () => {
    const request = new Request('data:,a', { signal: AbortSignal.abort() });
    expect((await lastValueFrom(fromFetch(request, { signal: null }))).ok).toBe(true);
  });

  it.each([
    [204, 'GET'],
    [304, 'GET'],
    [200, 'HEAD'],
  ])('makes an empty stream of the body of a %i to a %s', async (status, method) => {
    const { url } = await serve((_, response) => response.writeHead(status).end());
    expect(await lastValueFrom(fromFetch(url, { ...body, method }).pipe(lines(), toArray()))).toEqual([]);
  });

  it('names a selector that forgets to return', async () => {
    await expect(lastValueFrom(fromFetch('data:,a', { selector() {} }))).rejects.toThrow(
      'fromFetch: what selector returns must be',
    );
  });

  it('lets go of its observer, even if the fetch ignores the abort', async () => {
    const { url, server } = await serve(() => {});
    expect(await isReleased(fromFetch(url), () => once(server, 'request'))).toBe(true);
    const pending = new Promise(() => {});
    const signals = [];
    vi.stubGlobal('fetch', (_, { signal }) => (signals.push(signal), pending));
    expect(await isReleased(fromFetch(url))).toBe(true);
    expect(signals[0].aborted).toBe(true);
  });
});

describe('webSocket', () => {
  const request = new AsyncLocalStorage();
  const topicOf = (subject) =>
    subject.multiplex(
      () => 'join',
      () => 'leave',
      () => true,
    );

  it('keeps each subscriber, sender and the config in its own context', async () => {
    const { server, url } = await serve();
    new WebSocketServer({ server }).on('connection', (peer) =>
      peer.on('message', (data) => String(data) === 'last' && (peer.send('1'), peer.close())),
    );
    const seen = new Set();
    const note = (what) => () => void seen.add(`${what} in ${request.getStore()}`);
    const subject = request.run('app', () =>
      webSocket({
        url,
        WebSocketCtor: WebSocket,
        serializer: (value) => (note(value)(), value),
        deserializer: note('deserializer'),
        openObserver: { next: note('open') },
        closeObserver: { next: note('close') },
      }),
    );
    request.run('a', () => subject.subscribe({ next: note('a'), complete: note('a') }));
    request.run('b', () => topicOf(subject).subscribe({ next: note('b'), complete: note('b') }));
    request.run('c', () => subject.next('last'));
    await lastValueFrom(subject);
    expect([...seen].sort()).toEqual([
      'a in a',
      'b in b',
      'close in app',
      'deserializer in app',
      'join in b',
      'last in c',
      'open in app',
    ]);
  });

  it.each([
    ['the socket', (subject) => subject],
    ['a topic', topicOf],
  ])('lets go of an observer of %s, while it connects and while others stay', async (_, streamOf) => {
    const { server, url } = await serve();
    new WebSocketServer({ server }).on('connection', (peer) => peer.send('1'));
    const subject = webSocket({ url, WebSocketCtor: WebSocket });
    expect(await isReleased(streamOf(subject), async () => {})).toBe(true);
    let stays;
    const othersCome = () => ((stays = subject.subscribe()), firstValueFrom(subject));
    expect(await isReleased(streamOf(subject), othersCome)).toBe(true);
    stays.unsubscribe();
  });
});
