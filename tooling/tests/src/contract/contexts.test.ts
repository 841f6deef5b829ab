import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as turn } from 'node:timers/promises';
import * as m from 'millrace';
import { afterAll, describe, expect, it } from 'vitest';
import { forms } from './forms';
import { sources } from './sources';

const user = new AsyncLocalStorage();
afterAll(() => user.disable());

/**
 * Subscribes once for each of two users, and gives the contexts that the callbacks of each have seen. Both pause at
 * their first value and now and then, and a stranger resumes them.
 */
async function contextsSeen(make) {
  const runs = ['ann', 'bob'].map((name) =>
    user.run(name, () => {
      const run = { flow: new m.Flow(), seen: new Set(), count: 0 };
      const { flow } = run;
      const note = () => run.seen.add(user.getStore());
      const next = () => {
        note();
        if (run.count++ % 7 === 0) flow.pause();
        if (run.count === 300) flow.unsubscribe();
      };
      const end = () => (note(), flow.unsubscribe());
      make(note).attach({ flow, next, error: end, complete: end });
      return run;
    }),
  );
  const isBusy = ({ flow, count }) => !flow.closed && count < 20;
  for (
    let round = 0;
    round < 50 || runs.some(({ seen }) => !seen.size) || (round < 500 && runs.some(isBusy));
    round++
  ) {
    await turn();
    for (const { flow } of runs) user.run('stranger', () => flow.resume());
  }
  const seen = runs.map((run) => [...run.seen]);
  for (const { flow } of runs) flow.unsubscribe();
  return seen;
}

describe("two subscriptions see neither each other's context, nor that of whoever resumes them", () => {
  it.each(forms)('$label', async (form) => {
    const make = (note) => {
      const side = m.tap({ subscribe: note, next: note });
      const fn =
        (callback) =>
        (...args) => (note(), callback(...args));
      return m.range(0, 300).pipe(side, form.make({ fn, side }));
    };
    expect(await contextsSeen(make)).toEqual([['ann'], ['bob']]);
  });

  it.each(Object.keys(sources))('%s', async (label) => {
    expect(await contextsSeen(() => sources[label](() => turn(1)))).toEqual([['ann'], ['bob']]);
  });
});

describe.each([
  ['a quick', m.noop],
  ['a slow', () => turn()],
])('each of 300 values reaches %s consumer in its own context', (_, work) => {
  it.each(
    Object.entries({
      'no operator': m.identity,
      delay: m.delay(2),
      delayWhen: m.delayWhen(() => m.timer(2)),
      rateLimit: m.rateLimit(100, 1),
      'mergeMap to promises': m.mergeMap(async (n) => n),
      'mergeMap to arrays': m.mergeMap((n) => [n]),
      'observeOn, async': m.observeOn(m.asyncScheduler),
      'observeOn, asap': m.observeOn(m.asapScheduler),
      'observeOn, queue': m.observeOn(m.queueScheduler),
      'observeOn, cooperative': m.observeOn(m.cooperativeScheduler),
    }),
  )('%s', async (_, operator) => {
    const requests = new m.Subject();
    const pairs = [];
    const done = requests.pipe(operator).forEach((n) => (pairs.push([n, user.getStore()]), work()));
    for (let n = 0; n < 300; n++) user.run(n, () => requests.next(n));
    requests.complete();
    await done;
    expect([pairs.length, pairs.filter(([n, seen]) => n !== seen)]).toEqual([300, []]);
  });
});

it('a paced share stays in the context of its first subscriber, whichever one resumes it', async () => {
  const seen = new Set();
  const shared = m.timer(1).pipe(
    m.concatMap(() => m.range(0, 20)),
    m.share({ paced: true }),
  );
  await Promise.all([
    user.run('ann', () => shared.forEach(() => void seen.add(user.getStore()))),
    user.run('bob', async () => {
      for await (const n of shared) await turn(n);
    }),
  ]);
  expect([...seen]).toEqual(['ann']);
});
