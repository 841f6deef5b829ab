import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { ofType } from './of-type';

test.each([
  ['keeps what matches', '-a|', 'a@1 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(ofType(String)));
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
    const subscription = source.pipe(ofType(String)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(ofType(String)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('wrappers stand for their primitives', () => {
  const source = of<unknown[]>(1, 'a', 2.5, '1', false, 3n, Symbol.iterator, null);
  expect(record(source.pipe(ofType(Number))).values).toEqual([1, 2.5]);
  expect(record(source.pipe(ofType(String))).values).toEqual(['a', '1']);
  expect(record(source.pipe(ofType(Boolean))).values).toEqual([false]);
  expect(record(source.pipe(ofType(BigInt))).values).toEqual([3n]);
  expect(record(source.pipe(ofType(Symbol))).values).toEqual([Symbol.iterator]);
});

test('a class matches its subclasses', () => {
  expect(record(of(new RangeError('a'), 'b', null, new Date()).pipe(ofType(Error))).values).toEqual([
    new RangeError('a'),
  ]);
});

test('a wrong argument throws at the call', () => {
  expect(() => ofType('string' as never)).toThrow('ofType: type must be');
  expect(() => ofType((() => true) as never)).toThrow('ofType: type must be');
});
