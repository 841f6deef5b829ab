import assert from 'node:assert/strict';

/**
 * Declares the scenarios as tests of any runner. With `LOAD=after`, the library is loaded under the first fake.
 *
 * @param test - the runner's `test` or `it`
 * @param fakes - `[name, kind, fake]` each, where `fake(body)` calls `body(tick)` under the fake and removes it
 */
export function declareSuite(test, fakes) {
  // The bundler makes this a call that loads the library here, with or without a fake in place.
  const load = () => require('../scenarios.js');
  const { scenarios, crossings } = process.env.LOAD === 'after' ? fakes[0][2](load) : load();
  for (const [tool, kind, fake] of fakes) {
    for (const [name, run, expected] of scenarios[kind]) {
      test(`${tool}: ${name}`, () => assert.equal(fake(run), expected));
    }
    for (const [name, run, expected] of crossings) {
      test(`${tool}: ${name}`, async () => assert.equal(await run(fake), expected));
    }
  }
}

/** Declares that time goes on when the date alone is fake. `install` returns what removes the fake. */
export function declareDateAlone(test, tool, install) {
  test(`${tool}: the date alone changes no duration`, async (context) => {
    const { asyncScheduler } = require('millrace');
    const start = asyncScheduler.now();
    context.after(install());
    await new Promise((resolve) => asyncScheduler.schedule(resolve, 5));
    assert.equal(Date.now(), 0);
    assert.ok(asyncScheduler.now() > start);
  });
}

/** Makes a `fake` of a tool's three controls. `tick` and `remove` are given what `install` returned. */
export const fakeOf = (install, tick, remove) => (body) => {
  const clock = install();
  try {
    return body((ms) => tick(ms, clock));
  } finally {
    remove(clock);
  }
};
