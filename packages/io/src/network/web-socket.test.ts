import { BackpressureError, config, ObjectUnsubscribedError } from '@millrace/core';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { webSocket } from './web-socket';

let sockets;

class FakeSocket {
  readyState = 0;
  log = [];

  constructor(...args) {
    this.args = args;
    sockets.push(this);
  }
  send(data) {
    this.log.push(data);
  }
  close(...args) {
    this.readyState = 2;
    this.log.push(['close', ...args].join(' '));
  }
  open() {
    this.readyState = 1;
    this.onopen('opened');
  }
  receive(value) {
    this.onmessage({ data: JSON.stringify(value) });
  }
  end(wasClean) {
    this.readyState = 3;
    this.onclose({ wasClean });
  }
}

beforeEach(() => {
  sockets = [];
  vi.stubGlobal('WebSocket', FakeSocket);
});

function record(source) {
  const seen = [];
  const subscription = source.subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push({ error }),
    complete: () => seen.push('|'),
  });
  return [seen, subscription];
}

it('shares one socket from the first subscriber to the last, then opens another', () => {
  const subject = webSocket('/feed');
  expect([sockets, subject.observed]).toEqual([[], false]);
  const [a, first] = record(subject);
  const [b, second] = record(subject);
  sockets[0].open();
  sockets[0].receive(1);
  first.unsubscribe();
  sockets[0].receive(2);
  expect([a, b, sockets[0].log, subject.observed]).toEqual([[1], [1, 2], [], true]);
  second.unsubscribe();
  expect(sockets[0].log).toEqual(['close']);
  record(subject);
  expect(sockets.map(({ args }) => args)).toEqual([['/feed'], ['/feed']]);
});

it('keeps values and completion in order until the socket opens', () => {
  const subject = webSocket({ url: '/feed', openObserver: { next: () => subject.next('hello') } });
  subject.next(1);
  const [seen] = record(subject);
  subject.next(2);
  subject.complete();
  sockets[0].open();
  expect([sockets[0].log, seen]).toEqual([['1', '2', 'close'], []]);
  sockets[0].end(true);
  expect(seen).toEqual(['|']);
});

it('uses all of its config', () => {
  vi.stubGlobal('WebSocket', undefined);
  const events = [];
  const subject = webSocket({
    url: '/feed',
    protocol: ['a', 'b'],
    binaryType: 'arraybuffer',
    WebSocketCtor: FakeSocket,
    serializer: (value) => `<${value}>`,
    deserializer: ({ data }) => data.length,
    openObserver: { next: (event) => events.push(event) },
    closingObserver: { next: () => events.push('closing') },
    closeObserver: { next: (event) => events.push(event) },
  });
  const [seen] = record(subject);
  const [socket] = sockets;
  socket.open();
  socket.receive(100);
  subject.next('x');
  subject.error({ code: 4000, reason: 'why' });
  socket.end(true);
  expect(socket).toMatchObject({
    args: ['/feed', ['a', 'b']],
    binaryType: 'arraybuffer',
    log: ['<x>', 'close 4000 why'],
  });
  expect(events).toEqual(['opened', 'closing', { wasClean: true }]);
  expect(seen).toEqual([3, '|']);
});

it.each([
  ['a message that cannot be read', (_, socket) => socket.onmessage({ data: '{' }), SyntaxError],
  ['a value that cannot be written', (subject) => subject.next(1n), TypeError],
  ['an error with no close code', (subject) => subject.error(new RangeError()), TypeError],
])('fails and closes the socket on %s', (_, act, ErrorClass) => {
  const subject = webSocket('/feed');
  const [seen] = record(subject);
  sockets[0].open();
  act(subject, sockets[0]);
  expect([seen, sockets[0].log]).toEqual([[{ error: expect.any(ErrorClass) }], ['close']]);
});

it('fails on an unclean close', () => {
  const [seen] = record(webSocket('/feed'));
  sockets[0].end(false);
  expect(seen).toEqual([{ error: { wasClean: false } }]);
});

it('tries a constructor that threw again for the next subscriber', () => {
  const WebSocketCtor = vi.fn(function () {
    throw 'boom';
  });
  const subject = webSocket({ url: '/feed', WebSocketCtor });
  expect([record(subject)[0], record(subject)[0]]).toEqual([[{ error: 'boom' }], [{ error: 'boom' }]]);
  expect(WebSocketCtor).toHaveBeenCalledTimes(2);
});

it("keeps an old socket's late events from the next one", () => {
  const subject = webSocket('/feed');
  record(subject)[1].unsubscribe();
  const [seen] = record(subject);
  subject.next(1);
  sockets[0].onerror('aborted');
  sockets[0].end(false);
  sockets[1].open();
  sockets[1].receive(2);
  expect([seen, sockets[1].log]).toEqual([[2], ['1']]);
});

it('closes the socket and refuses subscribers after unsubscribe', () => {
  const subject = webSocket('/feed');
  record(subject);
  subject.unsubscribe();
  expect(sockets[0].log).toEqual(['close']);
  expect(() => subject.subscribe()).toThrow(ObjectUnsubscribedError);
});

it('bounds what waits for the socket', () => {
  const { queueLimit } = config;
  onTestFinished(() => void (config.queueLimit = queueLimit));
  config.queueLimit = 1;
  const subject = webSocket('/feed');
  subject.next(1);
  expect(() => subject.next(2)).toThrow(BackpressureError);
  const [seen] = record(subject);
  subject.next(2);
  expect(seen).toEqual([{ error: expect.any(BackpressureError) }]);
});

describe('multiplex', () => {
  const topic = (subject, name) =>
    subject.multiplex(
      () => `+${name}`,
      () => `-${name}`,
      (value) => value.startsWith(name),
    );

  it('announces each topic, and says goodbye before the socket closes', () => {
    const subject = webSocket({ url: '/feed', serializer: String });
    const [a, first] = record(topic(subject, 'a'));
    const [b, second] = record(topic(subject, 'b'));
    sockets[0].open();
    for (const value of ['a1', 'b1', 'a2']) sockets[0].receive(value);
    first.unsubscribe();
    second.unsubscribe();
    expect([a, b, sockets[0].log]).toEqual([['a1', 'a2'], ['b1'], ['+a', '+b', '-a', '-b', 'close']]);
  });

  it('announces topics afresh to a new socket when they retry', () => {
    const subject = webSocket({ url: '/feed', serializer: String });
    for (const name of ['a', 'b'])
      topic(subject, name).subscribe({ error: () => record(topic(subject, name)) });
    sockets[0].open();
    sockets[0].onerror('lost');
    sockets[0].end(false);
    sockets[1].open();
    expect([sockets.length, sockets[1].log]).toEqual([2, ['+a', '+b']]);
  });

  it('fails only the topic whose filter throws', () => {
    const subject = webSocket('/feed');
    const [all] = record(subject);
    const [a] = record(topic(subject, 'a'));
    sockets[0].open();
    sockets[0].receive(1);
    expect([all, a]).toEqual([[1], [{ error: expect.any(TypeError) }]]);
  });
});

it('refuses wrong arguments', () => {
  expect(() => webSocket()).toThrow(/^webSocket: url/);
  expect(() => webSocket({ url: '/feed', serializer: 1 })).toThrow(/^webSocket: serializer/);
  expect(() => webSocket('/feed').multiplex('a')).toThrow(/^multiplex: subscribeMessage/);
  vi.stubGlobal('WebSocket', undefined);
  expect(() => webSocket('/feed')).toThrow(/^webSocket: WebSocketCtor/);
});

it('takes a URL, alone or in a config', () => {
  const url = new URL('ws://127.0.0.1/feed');
  record(webSocket(url));
  record(webSocket({ url }));
  expect(sockets.map((socket) => socket.args)).toEqual([[url.href], [url.href]]);
});
