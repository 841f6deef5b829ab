import { EMPTY, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, it, test } from 'vitest';
import { map } from './map';
import { materialize } from './materialize';

test.each([
  ['makes values of events', '-a|', 'N@1 C@2 |@2'],
  ['an empty source', '--|', 'C@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', 'E@2 |@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(
      cold(marbles).pipe(
        materialize(),
        map(({ kind }) => kind),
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
        materialize(),
        map(({ kind }) => kind),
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
    const expected = ['N', 'N', 'N', 'C'];
    const recording = record(
      of('a', 'b', 'c').pipe(
        materialize(),
        map(({ kind }) => kind),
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

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(materialize()));

  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([{ kind: 'C' }]);
  expect(recording.completed).toBe(true);
});

test('an error waits, as a value, for a paused consumer', () => {
  const source = new Subject<number>();
  const recording = record(source.pipe(materialize()));
  source.next(1);
  recording.pause();
  source.error('bad');
  expect(recording.values).toEqual([{ kind: 'N', value: 1 }]);
  recording.resume();
  expect(recording.values[1]).toEqual({ kind: 'E', error: 'bad' });
  expect(recording.completed).toBe(true);
});

it('emits the same object for every completion', () => {
  const [first, second] = [1, 2].map(() => record(EMPTY.pipe(materialize())).values[0]);
  expect(first).toEqual({ kind: 'C' });
  expect(first).toBe(second);
});
