/* global Zone */
import 'zone.js/node';
import 'zone.js/plugins/proxy';
import 'zone.js/plugins/fake-async-test';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declareSuite } from './suite.js';

// What Angular exports under the same names.
const { fakeAsync, flushMicrotasks, tick } = Zone[Zone.__symbol__('fakeAsyncTest')];
const inTestZone = (body) => Zone.current.fork(new Zone.ProxyZoneSpec()).run(fakeAsync(body));

/** Ends as a test that fails does, which drops what is pending in place of flushing it. */
function fake(body) {
  const failure = new Error('failed');
  let result;
  const run = () => {
    result = body(tick);
    throw failure;
  };
  assert.throws(() => inTestZone(run), failure);
  return result;
}

declareSuite(test, [['fakeAsync', 'date', fake]]);

const { asapScheduler } = require('millrace');

for (const [name, before] of [
  ['outside it', (body) => body()],
  ['in a test that failed', fake],
]) {
  test(`fakeAsync flushes asapScheduler after a task was scheduled ${name}`, () => {
    const log = [];
    before(() => asapScheduler.schedule(() => log.push('left')));
    inTestZone(() => {
      asapScheduler.schedule(() => log.push('later'));
      flushMicrotasks();
      assert.deepEqual(log, ['left', 'later']);
    });
  });
}
