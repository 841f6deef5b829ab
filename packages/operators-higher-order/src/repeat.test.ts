import { EMPTY, Observable, of, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { repeat } from './repeat';
import {
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
  itPlaysTwo,
  itWaitsBetweenRounds,
} from '../../../tooling/tests/src/cases/many-sources';

describe('repeat', () => {
  itPlays(repeat(3), [
    ['runs an empty source as often', '-|', '---|', ['^!', '-^!', '--^!']],
    ['never ends when the source never does', '-a', '-a', '^-----------!'],
    ['passes on an error', '-a#', '-a#', '^-!'],
    ['runs the source count times', '-a|', '-a-a-a|', ['^-!', '--^-!', '----^-!']],
  ]);

  itPlaysTwo(
    (source, other) => source.pipe(repeat({ count: 2, delay: () => other })),
    [
      ['waits for the first value of the notifier', '-a|', '--x', '-a---a|', ['^-!', '----^-!'], '--^-!'],
      ['completes if the notifier does so without a value', '-a|', '-|', '-a-|', '^-!', '--^!'],
      ['passes on an error of the notifier', '-a|', '-#', '-a-#', '^-!', '--^!'],
    ],
  );

  itPlays(repeat({ delay: 3 }), [
    [
      'waits a number of milliseconds, until unsubscribed',
      '-a|',
      '-a----a----a',
      ['^-!', '-----^-!', '----------^-!'],
    ],
  ]);

  it('is empty at a count of 0', () => {
    expect(record(of(1).pipe(repeat(0)))).toMatchObject({ values: [], completed: true });
  });

  it.each([undefined, () => of(0)])('runs 100,000 synchronous rounds (%#)', (delay) => {
    expect(record(of(1).pipe(repeat({ count: 100_000, delay }))).values).toHaveLength(100_000);
  });

  itKeepsPace(of(1, 2).pipe(repeat(2)), [1, 2, 1, 2]);
  itWaitsBetweenRounds(repeat(), (source) => source.complete());

  it('subscribes to a hot source again during a pause', () => {
    const clicks = new Subject();
    const one = new Observable((source) =>
      clicks.subscribe((click) => {
        source.next(click);
        source.complete();
      }),
    );
    const seen = record(one.pipe(repeat()), { paused: true });
    clicks.next(1);
    clicks.next(2);
    expect(seen.values).toEqual([1, 2]);
  });

  itFailsWithItsCallback((fail) => EMPTY.pipe(repeat({ delay: fail })));

  it('rejects wrong arguments at the call', () => {
    expect(() => repeat('one')).toThrow('repeat: count');
    expect(() => repeat({ delay: {} })).toThrow('repeat: delay');
  });
});
