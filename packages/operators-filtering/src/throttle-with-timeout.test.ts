import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { throttleWithTimeout } from './throttle-with-timeout';

test.each([
  ['emits after silence', 'ab---c---|', 'b@3 c@7 |@9'],
  ['completion flushes', '-a|', 'a@2 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(throttleWithTimeout(2)));
    scheduler.advanceTo(50);
    expect(String(recording)).toBe(expected);
    if (!recording.closed) recording.unsubscribe();
    scheduler.assertNoLeaks();
  });
});

test('early unsubscription leaves nothing running', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, expectSubscriptions }) => {
    const source = cold('-a---b|');
    const subscription = source.pipe(throttleWithTimeout(2)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('it never pauses its source, and the last value waits for the consumer', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const source = countingSource(1000);
    const recording = record(source.pipe(throttleWithTimeout(5)), { paused: true });
    expect(source.pulled).toBe(1000);
    scheduler.assertNoLeaks();
    expect(recording.events).toEqual([]);
    recording.resume();
    expect(String(recording)).toBe('999@0 |@0');
  });
});

test('it emits the last of each run', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(
      cold(`100ms ${'a 99ms '.repeat(10)} 200ms b 299ms b 299ms B 1999ms c 1999ms (C|)`).pipe(
        throttleWithTimeout(1000),
      ),
    );
    flush();
    expect(String(recording)).toBe('B@2900 c@4900 C@5900 |@5900');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => throttleWithTimeout(NaN)).toThrow('throttleWithTimeout: ms must be');
  expect(() => throttleWithTimeout(1, {} as never)).toThrow('throttleWithTimeout: scheduler must be');
});
