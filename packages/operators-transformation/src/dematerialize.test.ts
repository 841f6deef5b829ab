import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { dematerialize } from './dematerialize';
import { materialize } from './materialize';

test.each([
  ['reverses materialize', '-a|', 'a@1 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(materialize(), dematerialize()));
    scheduler.advanceTo(50);
    expect(String(recording)).toBe(expected);
    if (!recording.closed) recording.unsubscribe();
    scheduler.assertNoLeaks();
  });
});

test('early unsubscription leaves nothing running', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, expectSubscriptions }) => {
    const source = cold('---a|');
    const subscription = source.pipe(materialize(), dematerialize()).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(materialize(), dematerialize()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('nothing follows a notification of the end', () => {
  expect(
    record(of({ kind: 'C' } as const, { kind: 'N', value: 1 } as const).pipe(dematerialize())).values,
  ).toEqual([]);
});

test('a value that is no notification is an error', () => {
  for (const value of [null, 1, {}]) {
    expect(String(record(of(value as never).pipe(dematerialize())).error)).toContain(
      'TypeError: dematerialize: each value must be',
    );
  }
});
