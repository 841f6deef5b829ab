import { identity, NEVER, of, Subject, throwError } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { mergeMap } from '../merge-map';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itHoldsBackItsSource,
  itKeepsPace,
  itLimitsItsQueue,
} from '../../../../tooling/tests/src/cases/many-sources';

describe('mergeMap, ordered', () => {
  itFlattens(
    (source, inner) => source.pipe(mergeMap(() => inner, { ordered: true })),
    [['lets its inners overlap', '-a--b|', '-x-y|', '--x-yx-y|', '^----!', ['-^---!', '----^---!']]],
  );

  it('emits in the order of the source, whichever inner is first', () => {
    const [a, b] = [new Subject(), new Subject()];
    const seen = record(of(a, b, of('c')).pipe(mergeMap(identity, { ordered: true })));
    b.next('b1');
    a.next('a');
    expect(seen.values).toEqual(['a']);
    a.complete();
    b.next('b2');
    b.complete();
    expect(seen).toMatchObject({ values: ['a', 'b1', 'b2', 'c'], completed: true });
  });

  it('delivers an error in its turn, and starts nothing after it', () => {
    const first = new Subject();
    const project = vi.fn(identity);
    const seen = record(
      of(
        first,
        throwError(() => 'bad'),
        of(2),
      ).pipe(mergeMap(project, { ordered: true })),
    );
    first.next(1);
    expect(seen.closed).toBe(false);
    first.complete();
    expect(seen).toMatchObject({ values: [1], error: 'bad' });
    expect(project).toHaveBeenCalledTimes(2);
  });

  it('holds a bounded amount behind a slow inner', () => {
    const source = countingSource(100_000);
    const slow = new Subject();
    const seen = record(source.pipe(mergeMap((n) => (n ? of(n) : slow), { ordered: true, concurrency: 4 })));
    expect(source.pulled).toBe(1 + 128 + 128);
    slow.complete();
    expect(seen.values).toHaveLength(99_999);
    expect(seen.values.every((n, index) => n === index + 1)).toBe(true);
    expect(seen.completed).toBe(true);
  });

  it.each([0, 1, 128])('pauses long inners that wait, at a high-water mark of %i', (highWaterMark) => {
    const slow = new Subject();
    const long = countingSource(500);
    const seen = record(of(slow, long, long).pipe(mergeMap(identity, { ordered: true, highWaterMark })));
    expect(long.pulled).toBe(2 * Math.max(1, highWaterMark));
    slow.complete();
    expect(seen.values).toEqual(Array.from({ length: 1000 }, (_, n) => n % 500));
    expect(seen.completed).toBe(true);
  });

  itFailsWithItsCallback((fail) => of(1).pipe(mergeMap(fail, { ordered: true })));
  itAbortsCancelledInners((project) => mergeMap(project, { ordered: true }));
  itKeepsPace(of(1, 2).pipe(mergeMap((n) => [n, n], { ordered: true })), [1, 1, 2, 2]);
  itHoldsBackItsSource((source) => source.pipe(mergeMap((n) => of(n), { ordered: true })), 1130);
  itLimitsItsQueue('mergeMap', (source) => of(NEVER, source).pipe(mergeMap(identity, { ordered: true })));
});
