import { defer, EMPTY, identity, NEVER, Observable } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { repeatWhen } from './repeat-when';

describe('repeatWhen', () => {
  it.each([
    ['completes when the source and the notifier are empty', '-|', '-|', '--|', '^!', '-^!'],
    ['never ends when the source never does', '-a', '-x', '-a', '^-----------!', []],
    ['passes on an error of the source', '-a#', '-x', '-a#', '^-!', []],
    [
      'subscribes again when the notifier emits',
      '-a|',
      '-x--x',
      '-a--a--a',
      ['^-!', '---^-!', '------^-!'],
      '--^---------!',
    ],
    ['lets the last run finish after the notifier', '-a|', '-x|', '-a--a|', ['^-!', '---^-!'], '--^-!'],
    ['passes on an error of the notifier', '-a|', '-#', '-a-#', '^-!', '--^!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(repeatWhen(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('runs 100,000 synchronous rounds', () => {
    let runs = 0;
    record(defer(() => (++runs < 100_000 ? EMPTY : NEVER)).pipe(repeatWhen(identity)));
    expect(runs).toBe(100_000);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(repeatWhen(identity)), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('does not go round while its consumer is paused, if the source cannot wait', () => {
    const seen = record(
      new Observable((source) => {
        source.next(1);
        source.complete();
      }).pipe(repeatWhen(identity)),
      { paused: true },
    );
    seen.pull(3);
    expect(seen.values).toEqual([1, 1, 1, 1]);
    seen.unsubscribe();
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(EMPTY.pipe(repeatWhen(fail))).error).toBe(failure);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => repeatWhen()).toThrow('repeatWhen: notifier');
  });
});
