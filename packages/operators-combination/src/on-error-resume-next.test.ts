import { Observable, of, Subject, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { onErrorResumeNext } from './on-error-resume-next';
import { concat } from './concat';
import { itKeepsPace, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('onErrorResumeNext', () => {
  itPlaysTwo(
    (source, other) => onErrorResumeNext(source, other),
    [
      ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
      ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
      ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
      ['goes on after an error, and discards the last one too', '-a#', '-x#', '-a-x|', '^-!', '--^-!'],
    ],
  );

  it('skips what is not a stream', () => {
    expect(record(onErrorResumeNext(of(1), 7, of(2)))).toMatchObject({ values: [1, 2], completed: true });
  });

  it('gets past 100,000 synchronous failures', () => {
    expect(record(onErrorResumeNext([...Array(100_000).fill(throwError(() => 'bad')), of(1)]))).toMatchObject(
      { values: [1], completed: true },
    );
  });

  itKeepsPace(
    onErrorResumeNext(
      of(1, 2),
      throwError(() => 'bad'),
      [3],
    ),
    [1, 2, 3],
  );
});

it('goes on before it tears down what a source subscribed to later, as RxJS does', () => {
  const log = [];
  const [gate, failing] = [new Subject(), new Subject()];
  const late = new Observable((subscriber) => {
    failing.subscribe(subscriber);
    return () => log.push('torn down');
  });
  onErrorResumeNext(concat(gate, late), ['next']).subscribe((value) => log.push(value));
  gate.complete();
  failing.error('bad');
  expect(log).toEqual(['next', 'torn down']);
});
