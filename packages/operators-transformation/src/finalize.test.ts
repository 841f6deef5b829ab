import { NEVER, Observable, Subject } from '@millrace/core';
import { expect, test } from 'vitest';
import { finalize } from './finalize';
import { itEndsCleanly, itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => finalize(() => undefined), [['changes nothing', '-a|', 'a@1 |@2']]);
itEndsCleanly(() => finalize(() => undefined));
itKeepsPace(
  finalize(() => undefined),
  ['a', 'b', 'c'],
);

test("it runs once, after the consumer and the source's teardown, however the stream ends", () => {
  for (const end of ['complete', 'error', 'unsubscribe'] as const) {
    const log: string[] = [];
    const subject = new Subject<void>();
    const source = new Observable((subscriber) => {
      subject.subscribe(subscriber);
      return () => log.push('teardown');
    });
    const subscription = source
      .pipe(
        finalize(() => log.push('first')),
        finalize(() => log.push('second')),
      )
      .subscribe({ error: () => log.push('error'), complete: () => log.push('complete') });
    if (end === 'complete') subject.complete();
    if (end === 'error') subject.error(new Error('source'));
    subscription.unsubscribe();
    expect(log).toEqual([...(end === 'unsubscribe' ? [] : [end]), 'teardown', 'first', 'second']);
  }
});

test('what the callback throws comes out of unsubscribe', () => {
  const subscription = NEVER.pipe(
    finalize(() => {
      throw new Error('callback');
    }),
  ).subscribe();
  expect(() => subscription.unsubscribe()).toThrow('callback');
});

test('a wrong argument throws at the call', () => {
  expect(() => finalize(1 as never)).toThrow('finalize: callback must be');
});
