import { BehaviorSubject, NEVER, Observable, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { race } from './race';

describe('race', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['follows the first to emit', '--a|', '-x-y|', '-x-y|', '^!', '^---!'],
    ['completes if one does before any value', '-|', '--x|', '-|', '^!', '^!'],
    ['passes on an error before any value', '--a|', '-#', '-#', '^!', '^!'],
    ['passes on an error of the winner', '-a-#', '--x|', '-a-#', '^--!', '^!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(race(source, other), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('never ends with no sources', () => {
    expect(record(race())).toMatchObject({ values: [], completed: false });
  });

  it('does not subscribe to those after a synchronous winner', () => {
    const late = countingSource(1);
    expect(record(race([NEVER, new BehaviorSubject(7), late])).values).toEqual([7]);
    expect(late.pulled).toBe(0);
  });

  it('ignores what the teardown of one loser makes another emit', () => {
    const [winner, loser] = [new Subject(), new Subject()];
    const seen = record(race(new Observable(() => () => loser.next('lost')), loser, winner));
    winner.next('won');
    expect(seen.values).toEqual(['won']);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(race(NEVER, source), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => race(NEVER, 1)).toThrow('race: source 1 must be');
  });
});
