import { from, lastValueFrom, NEVER, Observable, of, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { concatMap } from './concat-map';
import {
  expectHeldBack,
  expectPaced,
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itKeepsPace,
  itLimitsItsQueue,
} from '../../../tooling/tests/src/cases/many-sources';

describe('concatMap', () => {
  itFlattens(
    (source, inner) => source.pipe(concatMap(() => inner)),
    [['runs its inners in turn', '-ab|', '-x-y|', '--x-y-x-y|', '^--!', ['-^---!', '-----^---!']]],
  );
  itFailsWithItsCallback((fail) => of(1).pipe(concatMap(fail)));
  itAbortsCancelledInners(concatMap);
  itKeepsPace(of(1, 2).pipe(concatMap((n) => [n, n])), [1, 1, 2, 2]);

  it('lets no error of the source overtake values that a pause holds back', () => {
    expectPaced(
      new Observable((source) => {
        source.next(1);
        source.next(2);
        source.error('bad');
      }).pipe(concatMap((n) => [n, n])),
      [1, 1, 2, 2],
      { error: 'bad' },
    );
  });

  it('pulls one value at a time at a high-water mark of 0', () => {
    expectHeldBack((source) => source.pipe(concatMap((n) => of(n), { highWaterMark: 0 })), 1001);
  });

  it('starts no inner while its consumer is paused', () => {
    const project = vi.fn((n) => of(n));
    const seen = record(of(1, 2).pipe(concatMap(project)), { paused: true });
    expect(project).not.toHaveBeenCalled();
    seen.pull();
    expect(project).toHaveBeenCalledTimes(1);
  });

  itLimitsItsQueue('concatMap', (source) => source.pipe(concatMap(() => NEVER)));

  it('rejects wrong arguments at the call', () => {
    expect(() => concatMap()).toThrow('concatMap: project');
    expect(() => concatMap(of, 1)).toThrow('concatMap: options');
    expect(() => concatMap(of, { highWaterMark: NaN })).toThrow('concatMap: highWaterMark');
  });

  it('keeps a million-value generator at most 130 values ahead, and closes it on unsubscription', async () => {
    let pulled = 0;
    let done = 0;
    let lead = 0;
    let closed = false;
    function* numbers() {
      try {
        while (pulled < 1e6) {
          lead = Math.max(lead, ++pulled - done);
          yield pulled;
        }
      } finally {
        closed = true;
      }
    }
    for await (const n of from(numbers()).pipe(concatMap(async (n) => n))) {
      done = n;
      if (n === 5000) break;
    }
    expect(lead).toBeGreaterThan(127);
    expect(lead).toBeLessThanOrEqual(130);
    expect(closed).toBe(true);
  });

  it('runs 100,000 synchronous inners that waited behind a slow one', async () => {
    const source = new Subject();
    const slow = new Subject();
    const last = lastValueFrom(source.pipe(concatMap((n) => (n === 0 ? slow : of(n)))));
    for (let n = 0; n <= 100_000; n++) source.next(n);
    source.complete();
    slow.complete();
    expect(await last).toBe(100_000);
  });
});

it('starts a waiting inner inside the completion of a synchronous one, as RxJS does', () => {
  const log = [];
  const sync = (name) =>
    new Observable((subscriber) => {
      log.push(name);
      subscriber.complete();
      return () => log.push(`${name} torn down`);
    });
  const gate = new Subject();
  of(gate, sync('a'), sync('b'))
    .pipe(concatMap((inner) => inner))
    .subscribe();
  gate.complete();
  expect(log).toEqual(['a', 'b', 'b torn down', 'a torn down']);
});
