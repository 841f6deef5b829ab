import { NEVER, of, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { forkJoin } from './fork-join';
import {
  BOTH_SILENT,
  itFailsWithItsCallback,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';

describe('forkJoin', () => {
  itPlaysPairs(
    (source, other) => forkJoin([source, other]),
    [
      BOTH_SILENT,
      ['completes at once when one is empty', '-|', '-x-|', '-|', '^!', '^!'],
      ['emits the last values', '-ab|', '-x-y|', '----(r|)', '^--!', '^---!'],
      ['passes on an error', '-a|', '--x#', '---#', '^-!', '^--!'],
    ],
  );

  it('is empty with no sources', () => {
    expect(record(forkJoin([]))).toMatchObject({ values: [], completed: true });
  });

  it('takes a record', () => {
    expect(record(forkJoin({ a: [1, 2], b: [undefined] }))).toMatchObject({
      values: [{ a: 2, b: undefined }],
      completed: true,
    });
  });

  it('takes a selector', () => {
    expect(record(forkJoin([[2], [3]], (a, b) => a * b))).toMatchObject({ values: [6], completed: true });
  });

  itFailsWithItsCallback((fail) => forkJoin([of(1)], fail));

  it('holds its result for a paused consumer', () => {
    const source = new Subject();
    const seen = record(forkJoin([source]), { paused: true });
    source.next(1);
    source.complete();
    expect(seen.events).toEqual([]);
    seen.resume();
    expect(seen).toMatchObject({ values: [[1]], completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => forkJoin(NEVER, 1)).toThrow('forkJoin: source 1 must be');
    expect(() => forkJoin([NEVER, 1])).toThrow('forkJoin: source 1 must be');
  });
});

it('keeps a key named __proto__ as a key', () => {
  const [result] = record(forkJoin({ a: of(1), ['__proto__']: of({ b: 2 }), c: of(3) })).values;
  expect(JSON.stringify(result)).toBe('{"a":1,"__proto__":{"b":2},"c":3}');
});
