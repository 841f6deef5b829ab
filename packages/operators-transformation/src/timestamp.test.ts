import { of, pipe } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { map } from './map';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';
import { timestamp } from './timestamp';

const operator = () =>
  pipe(
    timestamp(),
    map((stamped) => stamped.timestamp),
  );

itPlays(operator, [['notes the time', '-a-b|', '1@1 3@3 |@4']]);
itEndsCleanly(operator);
itKeepsPace(
  timestamp({ now: () => 7 }),
  ['a', 'b', 'c'].map((value) => ({ value, timestamp: 7 })),
);

test('by default it gives the date by the wall clock', () => {
  vi.spyOn(Date, 'now').mockReturnValue(1234);
  expect(record(of('a').pipe(timestamp())).values).toEqual([{ value: 'a', timestamp: 1234 }]);
});

itFailsWithItsCallback((fail) => timestamp({ now: fail }));

test('a wrong argument throws at the call', () => {
  expect(() => timestamp({} as never)).toThrow('timestamp: clock must be');
});
