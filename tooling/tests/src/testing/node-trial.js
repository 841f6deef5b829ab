// Run by runners.test.js under node:test. The last test fails on purpose.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { firstValueFrom, timer } from '@millrace/core';
import { TestScheduler } from '@millrace/testing';

const compare = (marbles) =>
  new TestScheduler(assert.deepEqual).run(({ cold, expectObservable }) =>
    expectObservable(cold('-a|')).toBe(marbles),
  );

test('run', () => compare('-a|'));

test('runAsync with mocked timers', async ({ mock }) => {
  mock.timers.enable();
  const scheduler = new TestScheduler();
  await scheduler.runAsync(() => firstValueFrom(timer(3_600_000)));
  assert.equal(scheduler.now(), 3_600_000);
});

test('a mismatch', () => compare('a-|'));
