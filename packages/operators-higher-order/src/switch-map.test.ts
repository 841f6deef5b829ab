import { NEVER, Observable, of, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { switchMap } from './switch-map';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itKeepsShortInners,
} from '../../../tooling/tests/src/cases/many-sources';

describe('switchMap', () => {
  itFlattens(
    (source, inner) => source.pipe(switchMap(() => inner)),
    [['cancels the inner before', '-a-b|', '-x-y|', '--x-x-y|', '^---!', ['-^-!', '---^---!']]],
  );
  itFailsWithItsCallback((fail) => of(1).pipe(switchMap(fail)));
  itAbortsCancelledInners(switchMap);
  itKeepsShortInners(
    switchMap((n) => of(n)),
    [...Array(500).keys()],
  );

  it('aborts the signal of the inner that it replaces', () => {
    const signals = [];
    record(
      of(1, 2).pipe(
        switchMap((_, __, { signal }) => {
          signals.push(signal);
          return NEVER;
        }),
      ),
    );
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });

  it('keeps only the newest inner when a teardown pushes a value', () => {
    const source = new Subject();
    const live = new Set();
    const inner = (n) =>
      new Observable(() => {
        live.add(n);
        return () => {
          live.delete(n);
          if (n === 1) source.next(3);
        };
      });
    record(source.pipe(switchMap(inner)));
    source.next(1);
    source.next(2);
    expect([...live]).toEqual([3]);
  });

  it('fails when the teardown of a replaced inner throws', () => {
    const inner = new Observable(() => () => {
      throw new Error('teardown');
    });
    expect(record(of(1, 2).pipe(switchMap(() => inner))).error.name).toBe('UnsubscriptionError');
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => switchMap()).toThrow('switchMap: project');
  });
});
