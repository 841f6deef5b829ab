import { runInThisContext } from 'node:vm';
import * as m from 'millrace';
import { describe, expect, it } from 'vitest';

// At this size a quadratic case visits some 10¹¹ elements, and a linear one a hundred thousand times fewer. So the
// watchdog only cuts short a run that would not finish.
const SIZE = 500_000;

/** Vitest's own timeout cannot interrupt synchronous work. */
function watched(work) {
  const key = Symbol.for('millrace.tests.work');
  globalThis[key] = work;
  try {
    return runInThisContext(`globalThis[Symbol.for('${key.description}')]()`, { timeout: 30_000 });
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

const times = (make) => Array.from({ length: SIZE }, make);

// Scattered, so that a search from either end, or a shift of the rest, is long for nearly all of them.
describe('leaving in any order', () => {
  const allButFirst = (leave) => {
    for (let step = 1; step < SIZE; step++) leave((step * 7919) % SIZE);
  };

  it('costs the subscribers of a subject linear time', () => {
    const subject = new m.Subject();
    let reached = 0;
    const count = () => reached++;
    watched(() => {
      const subscriptions = times(() => subject.subscribe(count));
      allButFirst((index) => subscriptions[index].unsubscribe());
    });
    subject.next();
    expect(reached).toBe(1);
  });

  it('costs the children of a subscription linear time', () => {
    const parent = new m.Subscription();
    const children = times(() => new m.Subscription());
    watched(() => {
      for (const child of children) parent.add(child);
      allButFirst((index) => (index % 2 ? children[index].unsubscribe() : parent.remove(children[index])));
    });
    parent.unsubscribe();
    expect(children.filter((child) => child.closed).length).toBe(SIZE / 2 + 1);
  });
});

it.each([
  ['concatMap', m.concatMap((n) => [n])],
  ['mergeMap, ordered', m.mergeMap((n) => [n], { ordered: true })],
  ['zip', m.zipWith(m.range(0, Infinity))],
  ['takeLast', m.takeLast(SIZE)],
  ['startWith', m.startWith(0)],
  ['withBackpressure', m.withBackpressure({ strategy: 'sliding', bufferSize: SIZE })],
])('a long queue in %s drains in linear time', (_, queue) => {
  const subject = new m.Subject();
  const flow = new m.Flow();
  let received = 0;
  flow.pause();
  subject.pipe(queue, m.take(SIZE)).attach({ flow, next: () => received++, error: m.noop, complete: m.noop });
  watched(() => {
    m.range(0, SIZE).subscribe(subject);
    expect(received).toBe(0);
    flow.resume();
  });
  expect(received).toBe(SIZE);
});
