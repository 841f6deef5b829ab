import { NEVER, Observable, of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { tap } from './tap';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => tap(() => undefined), [['changes nothing', '-a|', 'a@1 |@2']]);
itEndsCleanly(() => tap(() => undefined));
itKeepsPace(
  tap(() => undefined),
  ['a', 'b', 'c'],
);

test('it sees the life of a subscription in order', () => {
  const log: string[] = [];
  const note = (text: string) => () => log.push(text);
  const watch = tap({
    subscribe: note('subscribe'),
    next: note('next'),
    error: note('error'),
    complete: note('complete'),
    unsubscribe: note('unsubscribe'),
    finalize: note('finalize'),
  });
  record(of(1).pipe(watch));
  expect(log.splice(0)).toEqual(['subscribe', 'next', 'complete', 'finalize']);
  record(new Observable((subscriber) => subscriber.error(new Error('source'))).pipe(watch));
  expect(log.splice(0)).toEqual(['subscribe', 'error', 'finalize']);
  record(NEVER.pipe(watch)).unsubscribe();
  expect(log).toEqual(['subscribe', 'unsubscribe', 'finalize']);
});

itFailsWithItsCallback(
  tap,
  (fail) => tap({ subscribe: fail }),
  (fail) => tap({ complete: fail }),
);

test('a wrong argument throws at the call', () => {
  expect(() => tap(1 as never)).toThrow('tap: observer must be');
});
