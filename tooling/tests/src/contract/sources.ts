import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import * as m from 'millrace';

/** Stands for the outside world, which answers each request later, or holds on to it for ever. */
export type Ask = () => Promise<number>;

async function* answers(ask: Ask): AsyncGenerator<number> {
  for (;;) yield await ask();
}

function* naturals(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

const numbers = [...Array(300).keys()];

const schedulers = {
  asap: m.asapScheduler,
  async: m.asyncScheduler,
  queue: m.queueScheduler,
  immediate: m.immediateScheduler,
  cooperative: m.cooperativeScheduler,
  idle: m.idleScheduler,
  animationFrame: m.animationFrameScheduler,
  executor: m.schedulerFrom((run) => setImmediate(run)),
};

/** Every kind of source that runs on this thread and needs no network. */
export const sources: Record<string, (ask: Ask) => m.Observable<unknown>> = {
  of: () => m.of(1),
  just: () => m.just(...numbers),
  range: () => m.range(0, 300),
  generate: () => m.generate({ initialState: 0, iterate: (n) => n + 1 }),
  fromCallable: () => m.fromCallable(() => 1),
  'from(array)': () => m.from(numbers),
  'from(generator)': () => m.from(naturals()),
  'from(promise)': (ask) => m.from(ask()),
  'from(async generator)': (ask) => m.from(answers(ask)),
  'from(web stream)': (ask) =>
    m.from(new ReadableStream({ pull: async (stream) => stream.enqueue(await ask()) })),
  'from(Node stream)': (ask) => {
    const stream = new PassThrough();
    void ask().then((n) => stream.end(String(n)));
    return m.from(stream);
  },
  'new Observable': (ask) => new m.Observable(async (subscriber) => subscriber.next(await ask())),
  create: (ask) => m.create(async (subscriber) => subscriber.next(await ask())),
  defer: (ask) => m.defer(ask),
  iif: (ask) => m.iif(() => true, ask(), m.EMPTY),
  using: (ask) => m.using(() => new m.Subscription(), ask),
  'using, asynchronous': (ask) => m.using(() => ({ [Symbol.asyncDispose]: () => ask().then(m.noop) }), ask),
  bindCallback: (ask) => m.bindCallback((done: (n: number) => void) => void ask().then(done))(),
  bindNodeCallback: (ask) =>
    m.bindNodeCallback((done: (error: null, n: number) => void) => void ask().then((n) => done(null, n)))(),
  fromEvent: (ask) => {
    const emitter = new EventEmitter();
    void ask().then((n) => emitter.emit('answer', n));
    return m.fromEvent(emitter, 'answer');
  },
  fromEventPattern: (ask) => m.fromEventPattern((listener) => ask().then(listener)),
  Subject: (ask) => {
    const subject = new m.Subject<number>();
    void ask().then((n) => subject.next(n));
    return subject;
  },
  timer: () => m.timer(1),
  interval: () => m.interval(1),
  intervalRange: () => m.intervalRange(0, 300, 1, 1),
  animationFrames: () => m.animationFrames(),
  ...Object.fromEntries(
    Object.entries(schedulers).map(([name, scheduler]) => [
      `scheduled, ${name}`,
      () => m.scheduled(numbers, scheduler),
    ]),
  ),
};
