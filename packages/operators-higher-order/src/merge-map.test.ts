import { from, identity, NEVER, of, Subject, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeMap } from './merge-map';
import {
  expectHeldBack,
  expectPaced,
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itHoldsBackItsSource,
  itKeepsPace,
  itLimitsItsQueue,
} from '../../../tooling/tests/src/cases/many-sources';

describe('mergeMap', () => {
  itFlattens(
    (source, inner) => source.pipe(mergeMap(() => inner)),
    [['interleaves its inners', '-ab|', '-x-y|', '--xxyy|', '^--!', ['-^---!', '--^---!']]],
  );
  itFailsWithItsCallback((fail) => of(1).pipe(mergeMap(fail)));
  itAbortsCancelledInners(mergeMap);
  itKeepsPace(of(1, 2).pipe(mergeMap((n) => [n, n])), [1, 1, 2, 2]);
  itHoldsBackItsSource((source) => source.pipe(mergeMap((n) => of(n))));

  it('keeps an endless source at most 130 values ahead, given a concurrency', () => {
    expectHeldBack((source) => source.pipe(mergeMap((n) => of(n), 2)), 1130);
  });

  it('lets no error overtake values that a pause holds back', () => {
    expectPaced(
      of(
        of(1, 2, 3),
        throwError(() => 'bad'),
      ).pipe(mergeMap(identity, 2)),
      [1, 2, 3],
      { error: 'bad' },
    );
  });

  it('starts no more inners than its concurrency', () => {
    const inners = [new Subject(), new Subject(), new Subject()];
    record(from(inners).pipe(mergeMap(identity, { concurrency: 2 })));
    expect(inners.map(({ observed }) => observed)).toEqual([true, true, false]);
    inners[1].complete();
    expect(inners[2].observed).toBe(true);
  });

  it('fails when a projection returns something that is not a stream', () => {
    expect(record(of(1).pipe(mergeMap((n) => n))).error).toBeInstanceOf(TypeError);
  });

  itLimitsItsQueue('mergeMap', (source) => source.pipe(mergeMap(() => NEVER, 2)));

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeMap()).toThrow('mergeMap: project');
    expect(() => mergeMap(of, 0)).toThrow('mergeMap: concurrency');
    expect(() => mergeMap(of, null)).toThrow('mergeMap: concurrency');
    expect(() => mergeMap(of, { highWaterMark: -1 })).toThrow('mergeMap: highWaterMark');
  });
});
