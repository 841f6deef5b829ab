import { setTimeout as sleep } from 'node:timers/promises';
import * as m from 'millrace';
import { afterEach, expect, it } from 'vitest';
import { survivors } from '../endings/collection';
import { forms } from './forms';
import { sources } from './sources';

/** What the outside world still holds: unanswered requests, and the streams and subscriptions themselves. */
const held = [];
const ask = () => new Promise((resolve) => held.push(resolve));
afterEach(() => void (held.length = 0));

/** Each subscribes an observer that nothing else refers to, and returns what makes it leave. */
const consumers = {
  // A closed subscription lets go of its observer by itself, so a stage holds it too.
  subscribe: (stream, observer) => stream.pipe(m.take(50), m.tap(observer)).subscribe(observer, m.noop),
  'a paused sink': (stream, next) => {
    const flow = new m.Flow();
    flow.pause();
    stream.attach({ flow, next, error: m.noop, complete: m.noop });
    return flow;
  },
  forEach(stream, observer) {
    const controller = new AbortController();
    stream.forEach(observer, controller).catch(m.noop);
    return new m.Subscription(controller.abort.bind(controller));
  },
};

function watch(consume, stream) {
  const observer = () => ask();
  const subscription = consume(stream, observer);
  held.push(stream, subscription);
  return { subscription, reference: new WeakRef(observer) };
}

async function leave(consume, streams) {
  const runs = streams.map(([label, stream]) => [label, watch(consume, stream)]);
  await sleep(5);
  for (const [, { subscription }] of runs) subscription.unsubscribe();
  return survivors(runs.map(([label, { reference }]) => [label, reference]));
}

it('sees an observer that is kept', async () => {
  const leaky = m.producer((sink) => held.push(sink));
  expect(await leave(consumers.subscribe, [['leaky', leaky]])).toEqual(['leaky']);
});

for (const [name, consume] of Object.entries(consumers)) {
  it(`no source keeps the observer of ${name} alive`, async () => {
    const streams = Object.entries(sources).map(([label, make]) => [label, make(ask)]);
    expect(await leave(consume, streams)).toEqual([]);
  });

  it.each(['from(promise)', 'from(async generator)', 'new Observable'])(
    `no operator keeps the observer of ${name} alive, while %s is pending`,
    async (kind) => {
      const pending = (stream) => m.merge(stream, sources[kind](ask));
      const streams = forms.flatMap(({ label, make }) => [
        [label, make({ fn: m.identity, side: pending })(pending(m.range(0, 5)))],
        [`${label}, directly`, make({ fn: m.identity, side: () => sources[kind](ask) })(sources[kind](ask))],
      ]);
      expect(await leave(consume, streams)).toEqual([]);
    },
  );
}

it.each([
  ['startWith', (large) => m.from(ask()).pipe(m.startWith(large))],
  ['concat', (large) => m.concat(m.of(large), ask())],
  ['merge', (large) => m.merge(ask(), m.of(large))],
])('%s lets go of a value that it has emitted, while the subscription lasts', async (name, make) => {
  const start = (large) => (held.push(make(large).subscribe()), new WeakRef(large));
  expect(await survivors([[name, start({})]])).toEqual([]);
});
