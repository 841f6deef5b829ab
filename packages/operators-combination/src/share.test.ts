import { defer, EMPTY, noop, of, Subject, throwError } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { share } from './share';
import { itFailsWithItsCallback, itPlays } from '../../../tooling/tests/src/cases/many-sources';

describe('share', () => {
  itPlays(
    (source) => source.pipe(share()),
    [
      ['completes when the source is empty', '-|', '-|', '^!'],
      ['follows a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
      ['passes on an error', '-a#', '-a#', '^-!'],
    ],
  );

  it('runs the source once for all, from the first subscriber to the last', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-b-c-d');
      const shared = source.pipe(share());
      expectObservable(shared, '^---!').toBe('-a-b');
      expectObservable(shared, '--^---!').toBe('---b-c');
      expectObservable(shared, '-------^-!').toBe('--------a');
      expectSubscriptions(source.subscriptions).toBe(['^-----!', '-------^-!']);
    });
  });

  it('puts a reset off until a notifier emits, and cancels it for a new subscriber', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-b-c-d');
      const shared = source.pipe(share({ resetOnRefCountZero: () => cold('---x') }));
      expectObservable(shared, '^-!').toBe('-a');
      expectObservable(shared, '----^-!').toBe('-----c');
      expectSubscriptions(source.subscriptions).toBe('^--------!');
    });
  });

  it.each([
    ['resetOnComplete', EMPTY],
    ['resetOnError', throwError(() => 'bad')],
  ])('runs the source again unless %s is false', (option, ending) => {
    for (const reset of [true, false]) {
      const start = vi.fn(() => ending);
      const shared = defer(start).pipe(share({ [option]: reset }));
      expect([record(shared).closed, record(shared).closed]).toEqual([true, true]);
      expect(start).toHaveBeenCalledTimes(reset ? 2 : 1);
    }
  });

  it('gives a new run to a subscriber who comes back on completion', () => {
    const shared = of(1).pipe(share());
    let again;
    shared.subscribe({ complete: () => (again = record(shared)) });
    expect(again.values).toEqual([1]);
  });

  it('uses a subject of another library', () => {
    const inner = new Subject();
    const foreign = {
      next: (n) => inner.next(n * 2),
      error: noop,
      complete: () => inner.complete(),
      subscribe: (observer) => inner.subscribe(observer),
    };
    expect(record(of(1).pipe(share({ connector: () => foreign })))).toMatchObject({
      values: [2],
      completed: true,
    });
  });

  it('passes no pause on by default', () => {
    const source = countingSource(500);
    record(source.pipe(share()), { paused: true });
    expect(source.pulled).toBe(500);
  });

  it('runs at the pace of the slowest subscriber when paced, and goes on when that one leaves', () => {
    const source = countingSource(500);
    const shared = source.pipe(share({ paced: true }));
    const slow = record(shared, { paused: true });
    const fast = record(shared);
    slow.pull(3);
    expect([source.pulled, slow.values, fast.values]).toEqual([3, [0, 1, 2], [1, 2]]);
    slow.unsubscribe();
    expect([fast.values.length, fast.completed]).toEqual([499, true]);
  });

  it('stops an endless paced source when the last subscriber leaves during a pause', () => {
    const source = countingSource();
    record(source.pipe(share({ paced: true })), { paused: true }).unsubscribe();
    expect([source.pulled, source.active]).toEqual([1, 0]);
  });

  itFailsWithItsCallback((fail) => of(1).pipe(share({ connector: fail })));

  it('rejects wrong arguments at the call', () => {
    expect(() => share(1)).toThrow('share: config');
    expect(() => share({ connector: new Subject() })).toThrow('share: connector');
    expect(() => share({ resetOnError: 1 })).toThrow('share: resetOnError');
  });
});
