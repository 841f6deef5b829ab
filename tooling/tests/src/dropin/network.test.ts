import { expect, it } from 'vitest';

import { serve } from '../io/loopback';
import { expectSame, notesOfBoth } from './both';

/** A class of socket that notes what is done to it. The test plays the server through `sockets`. */
function fakeSockets(log) {
  const sockets = [];
  class WebSocketCtor {
    readyState = 0;
    constructor(...args) {
      log('connect', ...args);
      sockets.push(this);
    }
    send(data) {
      log('send', data);
    }
    close(...args) {
      log('close', ...args);
      this.readyState = 2;
    }
    open() {
      this.readyState = 1;
      this.onopen({});
    }
    drop(wasClean) {
      this.readyState = 3;
      this.onclose({ wasClean });
    }
  }
  return { sockets, config: { url: 'ws://127.0.0.1/', WebSocketCtor } };
}

const scenarios = {
  'a socket sends what waited, receives, and closes'(rx, { log, watch }) {
    const { sockets, config } = fakeSockets(log);
    const [openObserver, closingObserver, closeObserver] = ['opened', 'closing', 'closed'].map((name) => ({
      next: () => log(name),
    }));
    const subject = rx.webSocket({ ...config, protocol: 'p', openObserver, closingObserver, closeObserver });
    subject.next('early');
    watch(subject);
    sockets[0].open();
    sockets[0].onmessage({ data: '[1]' });
    subject.error({ code: 4000, reason: 'why' });
    sockets[0].drop(true);
    watch(subject).unsubscribe();
  },

  'a socket is piped, and has topics'(rx, { log, watch }) {
    const { sockets, config } = fakeSockets(log);
    const subject = rx.webSocket(config);
    const piped = subject.pipe(rx.map((n) => n * 2));
    const keeper = watch(piped);
    sockets[0].open();
    log(piped instanceof rx.WebSocketSubject, piped instanceof rx.Subject);
    const topic = watch(
      subject.multiplex(
        () => 'join',
        () => 'leave',
        (n) => n > 1,
      ),
    );
    for (const data of ['1', '2']) sockets[0].onmessage({ data });
    topic.unsubscribe();
    keeper.unsubscribe();
  },

  'a socket is retried after it was lost'(rx, { log, watch }) {
    const { sockets, config } = fakeSockets(log);
    const subject = rx.webSocket(config);
    watch(
      subject
        .multiplex(
          () => 'join',
          () => 'leave',
          Boolean,
        )
        .pipe(rx.retry(1)),
    );
    sockets[0].open();
    sockets[0].drop(false);
    sockets[1].open();
    sockets[1].onmessage({ data: 'not JSON' });
  },

  'a serializer throws'(rx, { log, watch }) {
    const { sockets, config } = fakeSockets(log);
    const subject = rx.webSocket(config);
    watch(subject);
    sockets[0].open();
    subject.next(1n);
  },

  async fromFetch(rx, { log }) {
    const { url } = await serve((request, response) => request.url === '/hang' || response.end('body'));
    const outcome = (stream) => rx.lastValueFrom(stream).then(log, (error) => log(error.name));
    await outcome(rx.fromFetch(url).pipe(rx.switchMap((response) => response.text())));
    await outcome(rx.fromFetch(url, { selector: (response) => response.text() }));
    await outcome(rx.fromFetch(url, { method: 'HEAD', selector: (response) => response.body }));
    await outcome(rx.fromFetch(`${url}hang`, { signal: AbortSignal.timeout(5) }));
    await outcome(rx.fromFetch(url, { signal: AbortSignal.abort('reason') }));
    await outcome(
      rx.fromFetch(new Request(url, { signal: AbortSignal.abort() }), {
        selector: (response) => response.text(),
      }),
    );
  },
};

it.each(Object.entries(scenarios))('as in RxJS: %s', (_, scenario) => expectSame(scenario));

it('sends through a piped socket, where RxJS loses the value', async () => {
  const sent = await notesOfBoth((rx, { log }) => {
    const { sockets, config } = fakeSockets((...event) => event[0] === 'send' && log(event[1]));
    const piped = rx.webSocket(config).pipe(rx.map(String));
    const topic = piped
      .multiplex(
        () => 1,
        () => 3,
        Boolean,
      )
      .subscribe();
    sockets[0].open();
    piped.next(2);
    topic.unsubscribe();
  });
  expect(sent).toEqual(['', '1 2 3']);
});
