import { of, throwError } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { onErrorResumeNextWith } from './on-error-resume-next-with';

describe('onErrorResumeNextWith', () => {
  it.each([
    ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
    ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
    ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
    ['goes on after an error, and discards the last one too', '-a#', '-x#', '-a-x|', '^-!', '--^-!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(onErrorResumeNextWith(other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(throwError(() => 'bad').pipe(onErrorResumeNextWith([of(1, 2), of(3)])), {
      paused: true,
    });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });
});
