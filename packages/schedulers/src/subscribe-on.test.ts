import { asyncScheduler, attachWithTeardown, Flow, noop, Observable, range } from '@millrace/core';
import { record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { queueScheduler, subscribeOn } from './index';

describe('subscribeOn', () => {
  it.each([
    ['^', '---a-|', '--^--!'],
    ['^---!', '---a', '--^-!'],
    ['^!', '-', []],
  ])('subscribes late, for a consumer that stays for %s', (stay, expected, subscriptions) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-|');
      expectObservable(source.pipe(subscribeOn(asyncScheduler, 2)), stay).toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(subscriptions);
    });
  });

  it('passes pauses on', () => {
    const result = record(range(0, Infinity).pipe(subscribeOn(queueScheduler)), { paused: true });
    result.pull(2);
    expect(result.values).toEqual([0, 1]);
  });

  it('rejects a wrong scheduler or delay', () => {
    expect(() => subscribeOn(10)).toThrow(/^subscribeOn: scheduler/);
    expect(() => subscribeOn(queueScheduler, NaN)).toThrow(/^subscribeOn: delay/);
  });
});

it('tears the source down after a teardown that was added before it subscribed', () => {
  const log = [];
  const scheduler = new VirtualTimeScheduler();
  const flow = new Flow();
  const source = new Observable(() => () => log.push('source')).pipe(subscribeOn(scheduler));
  attachWithTeardown(source, { flow, next: noop, error: noop, complete: noop }, () => log.push('earlier'));
  scheduler.flush();
  flow.unsubscribe();
  expect(log).toEqual(['earlier', 'source']);
});
