import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { zipWith } from './zip-with';

describe('zipWith', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
    ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(zipWith(other)), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(zipWith(countingSource())), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1128);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => zipWith(1)).toThrow('zipWith: source 0 must be');
  });
});
