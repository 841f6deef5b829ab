import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { shareReplay } from './share-replay';
import { itPlays } from '../../../tooling/tests/src/cases/many-sources';

describe('shareReplay', () => {
  itPlays(
    (source) => source.pipe(shareReplay({ refCount: true })),
    [
      ['completes when the source is empty', '-|', '-|', '^!'],
      ['follows a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
      ['passes on an error', '-a#', '-a#', '^-!'],
    ],
  );

  it('replays the last values, even after completion', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-b-c|');
      const shared = source.pipe(shareReplay(2));
      expectObservable(shared, '^-!').toBe('-a');
      expectObservable(shared, '--------^').toBe('--------(bc|)');
      expectSubscriptions(source.subscriptions).toBe('^-----!');
    });
  });

  it('forgets values that are older than its window', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a---b|');
      const shared = source.pipe(shareReplay(Infinity, 4));
      expectObservable(shared).toBe('-a---b|');
      expectObservable(shared, '-------^').toBe('-------(b|)');
      expectSubscriptions(source.subscriptions).toBe('^-----!');
    });
  });

  it('starts again after an error', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a#');
      const shared = source.pipe(shareReplay());
      expectObservable(shared).toBe('-a#');
      expectObservable(shared, '---^').toBe('----a#');
      expectSubscriptions(source.subscriptions).toBe(['^-!', '---^-!']);
    });
  });

  it('passes no pause on', () => {
    const source = countingSource(500);
    record(source.pipe(shareReplay(1)), { paused: true });
    expect(source.pulled).toBe(500);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => shareReplay(NaN)).toThrow('shareReplay: bufferSize');
    expect(() => shareReplay({ windowTime: 'one' })).toThrow('shareReplay: windowTime');
  });
});
