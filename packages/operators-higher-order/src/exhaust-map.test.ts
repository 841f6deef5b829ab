import { of, Subject } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { exhaustMap } from './exhaust-map';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itKeepsShortInners,
} from '../../../tooling/tests/src/cases/many-sources';

describe('exhaustMap', () => {
  itFlattens(
    (source, inner) => source.pipe(exhaustMap(() => inner)),
    [
      [
        'ignores values during an inner',
        '-ab---c|',
        '-x-y|',
        '--x-y--x-y|',
        '^------!',
        ['-^---!', '------^---!'],
      ],
    ],
  );
  itFailsWithItsCallback((fail) => of(1).pipe(exhaustMap(fail)));
  itAbortsCancelledInners(exhaustMap);
  itKeepsShortInners(
    exhaustMap((n) => of(n)),
    [...Array(500).keys()],
  );

  it('runs the newest value after the inner when trailing, even if the source has completed', () => {
    const first = new Subject();
    const source = countingSource(500);
    const seen = record(source.pipe(exhaustMap((n) => (n === 0 ? first : of(n)), { trailing: true })));
    expect([source.pulled, seen.values]).toEqual([500, []]);
    first.next(0);
    first.complete();
    expect(seen).toMatchObject({ values: [0, 499], completed: true });
  });

  it('keeps the stack flat when trailing values are fed back', () => {
    const source = new Subject();
    let last = 0;
    source.pipe(exhaustMap((n) => of(n), { trailing: true })).subscribe((n) => {
      last = n;
      if (n < 100_000) source.next(n + 1);
    });
    source.next(1);
    expect(last).toBe(100_000);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => exhaustMap()).toThrow('exhaustMap: project');
    expect(() => exhaustMap(of, 1)).toThrow('exhaustMap: options');
  });
});
