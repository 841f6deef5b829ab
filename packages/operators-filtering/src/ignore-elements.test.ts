import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { ignoreElements } from './ignore-elements';
import { itEndsCleanly, itPlays } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => ignoreElements(), [['drops every value', '-a-b-c|', '|@6']]);
itEndsCleanly(() => ignoreElements());

test('a pause reaches the source', () => {
  const source = countingSource(3);
  const recording = record(source.pipe(ignoreElements()), { paused: true });
  expect(source.pulled).toBe(0);
  recording.resume();
  expect(recording.completed).toBe(true);
});
