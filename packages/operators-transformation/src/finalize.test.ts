import { NEVER, Observable, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { finalize } from './finalize';

test.each([
  ['changes nothing', '-a|', 'a@1 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(finalize(() => undefined)));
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
    const subscription = source.pipe(finalize(() => undefined)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(finalize(() => undefined)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test("it runs once, after the consumer and the source's teardown, however the stream ends", () => {
  for (const end of ['complete', 'error', 'unsubscribe'] as const) {
    const log: string[] = [];
    const subject = new Subject<void>();
    const source = new Observable((subscriber) => {
      subject.subscribe(subscriber);
      return () => log.push('teardown');
    });
    const subscription = source
      .pipe(
        finalize(() => log.push('first')),
        finalize(() => log.push('second')),
      )
      .subscribe({ error: () => log.push('error'), complete: () => log.push('complete') });
    if (end === 'complete') subject.complete();
    if (end === 'error') subject.error(new Error('source'));
    subscription.unsubscribe();
    expect(log).toEqual([...(end === 'unsubscribe' ? [] : [end]), 'teardown', 'first', 'second']);
  }
});

test('what the callback throws comes out of unsubscribe', () => {
  const subscription = NEVER.pipe(
    finalize(() => {
      throw new Error('callback');
    }),
  ).subscribe();
  expect(() => subscription.unsubscribe()).toThrow('callback');
});

test('a wrong argument throws at the call', () => {
  expect(() => finalize(1 as never)).toThrow('finalize: callback must be');
});
