import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import { pairwise } from './pairwise';

test.each([
  ['pairs neighbours', '-a-b-c|', 'ab@3 bc@5 |@6'],
  ['one value', '-a|', '|@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(
      cold(marbles).pipe(
        pairwise(),
        map(([a, b]) => a + b),
      ),
    );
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
    const subscription = source
      .pipe(
        pairwise(),
        map(([a, b]) => a + b),
      )
      .subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['ab', 'bc'];
    const recording = record(
      of('a', 'b', 'c').pipe(
        pairwise(),
        map(([a, b]) => a + b),
      ),
      { paused: true },
    );
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('a value that is fed back pairs with the newest', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(pairwise()).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(3);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  source.next(2);
  expect(seen).toEqual([
    [1, 2],
    [2, 3],
  ]);
});
