import { EMPTY, pipe, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, it, test } from 'vitest';
import { map } from './map';
import { materialize } from './materialize';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () =>
  pipe(
    materialize(),
    map(({ kind }) => kind),
  );

itPlays(operator, [['makes values of events', '-a|', 'N@1 C@2 |@2']]);
itEndsCleanly(operator, { empty: 'C@2 |@2', error: 'E@2 |@2' });
itKeepsPace(operator(), ['N', 'N', 'N', 'C']);
itHoldsItsResult(materialize(), { given: [], expected: [{ kind: 'C' }] });

test('an error waits, as a value, for a paused consumer', () => {
  const source = new Subject<number>();
  const recording = record(source.pipe(materialize()));
  source.next(1);
  recording.pause();
  source.error('bad');
  expect(recording.values).toEqual([{ kind: 'N', value: 1 }]);
  recording.resume();
  expect(recording.values[1]).toEqual({ kind: 'E', error: 'bad' });
  expect(recording.completed).toBe(true);
});

it('emits the same object for every completion', () => {
  const [first, second] = [1, 2].map(() => record(EMPTY.pipe(materialize())).values[0]);
  expect(first).toEqual({ kind: 'C' });
  expect(first).toBe(second);
});
