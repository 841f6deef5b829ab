import { BackpressureError, config, Flow, noop, Observable, of, Subject, throwError } from '@millrace/core';
import { countingSource, record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { startWith } from './start-with';

describe('startWith', () => {
  it.each([
    ['emits before an empty source', '-|', 's|', '^!'],
    ['emits before a source that never ends, until unsubscribed', '--a', 's-a', '^-----------!'],
    ['emits before an error', '-#', 's#', '^!'],
  ])('%s', (_, first, expected, firstSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      expectObservable(source.pipe(startWith('s')), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
    });
  });

  it('misses nothing of a hot source under for await', async () => {
    const hot = new Subject();
    const seen = [];
    for await (const n of hot.pipe(startWith(0))) {
      seen.push(n);
      if (n > 0) continue;
      hot.next(1);
      hot.next(2);
      hot.complete();
    }
    expect(seen).toEqual([0, 1, 2]);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3, 4, 5];
    const seen = record(of(4, 5).pipe(startWith(1, 2, 3)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('lets no error overtake its values', () => {
    const expected = [1, 2];
    const seen = record(throwError(() => 'bad').pipe(startWith(1, 2)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, error: 'bad' });
  });

  it('keeps what a hot source sends while its own values wait', () => {
    const hot = new Subject();
    const seen = record(hot.pipe(startWith(1, 2, 3)), { paused: true });
    seen.pull();
    hot.next(4);
    hot.complete();
    expect(seen).toMatchObject({ values: [1], completed: false });
    seen.resume();
    expect(seen).toMatchObject({ values: [1, 2, 3, 4], completed: true });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(startWith(-2, -1)), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(998);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(source.pipe(startWith(0)), { paused: true });
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^startWith: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => startWith(1, new VirtualTimeScheduler())).toThrow('startWith: a scheduler');
  });
});

it('tears the source down after what the consumer started before it was subscribed to', () => {
  const log = [];
  const flow = new Flow();
  new Observable(() => () => log.push('source'))
    .pipe(startWith(1))
    .attach({ flow, next: () => flow.add(() => log.push('consumer')), error: noop, complete: noop });
  flow.unsubscribe();
  expect(log).toEqual(['consumer', 'source']);
});
