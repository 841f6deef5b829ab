import { of, pipe } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { dematerialize } from './dematerialize';
import { materialize } from './materialize';
import { itEndsCleanly, itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/single-source';

const operator = () => pipe(materialize(), dematerialize());

itPlays(operator, [['reverses materialize', '-a|', 'a@1 |@2']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['a', 'b', 'c']);

test('nothing follows a notification of the end', () => {
  expect(
    record(of({ kind: 'C' } as const, { kind: 'N', value: 1 } as const).pipe(dematerialize())).values,
  ).toEqual([]);
});

test('a value that is no notification is an error', () => {
  for (const value of [null, 1, {}]) {
    expect(String(record(of(value as never).pipe(dematerialize())).error)).toContain(
      'TypeError: dematerialize: each value must be',
    );
  }
});
