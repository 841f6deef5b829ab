import { EMPTY, Flow, NEVER, noop, Observable, of } from '@millrace/core';
import { countingSource, record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { expand } from './expand';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itKeepsPace,
  itLimitsItsQueue,
  itPlaysTwo,
} from '../../../tooling/tests/src/cases/many-sources';

describe('expand', () => {
  itPlaysTwo(
    (source, other) => source.pipe(expand((value) => (value === 'a' ? other : EMPTY))),
    [
      ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
      ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
      ['emits the values of the source and of its inners', '-a|', '-x-y|', '-ax-y|', '^-!', '-^---!'],
      ['passes on an error of the source', '-a--#', '-x--y|', '-ax-#', '^---!', '-^--!'],
      ['passes on an error of an inner', '-a---|', '-x#', '-ax#', '^--!', '-^-!'],
      ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '-ax', '^-!', '-^----------!'],
    ],
  );

  it('walks synchronous inners depth first', () => {
    expect(record(of(1).pipe(expand((n) => (n < 4 ? [2 * n, 2 * n + 1] : []))))).toMatchObject({
      values: [1, 2, 4, 5, 3, 6, 7],
      completed: true,
    });
  });

  it('walks breadth first with a concurrency of 1', () => {
    expect(record(of(1).pipe(expand((n) => (n < 4 ? [2 * n, 2 * n + 1] : []), 1)))).toMatchObject({
      values: [1, 2, 3, 4, 5, 6, 7],
      completed: true,
    });
  });

  it('takes a concurrency of 0 as no limit', () => {
    expect(record(of(1).pipe(expand((n) => (n < 4 ? [2 * n, 2 * n + 1] : []), 0)))).toMatchObject({
      values: [1, 2, 4, 5, 3, 6, 7],
      completed: true,
    });
  });

  it('stays depth first far down, with inners that cannot wait', () => {
    const children = (n) =>
      new Observable((inner) => {
        if (n >= 0 && n < 50) {
          inner.next(n + 1);
          inner.next(-n - 1);
        }
        inner.complete();
      });
    expect(record(of(0).pipe(expand(children))).values).toEqual(
      Array.from({ length: 101 }, (_, n) => (n <= 50 ? n : n - 101)),
    );
  });

  it.each([Infinity, 1, 3])('runs 100,000 synchronous rounds with a concurrency of %d', (concurrency) => {
    const seen = record(of(1).pipe(expand((n) => (n < 100_000 ? of(n + 1) : EMPTY), concurrency)));
    expect([seen.values.length, seen.completed]).toEqual([100_000, true]);
  });

  it('does not hang when more than 128 values of one inner wait for its slot', () => {
    const seen = record(of(-1).pipe(expand((n) => (n < 0 ? countingSource(1000) : EMPTY), 1)));
    expect([seen.values.length, seen.completed]).toEqual([1001, true]);
  });

  it('starts values that waited on the scheduler', () => {
    const scheduler = new VirtualTimeScheduler();
    const seen = record(of(1).pipe(expand((n) => (n < 4 ? [2 * n, 2 * n + 1] : []), 1, scheduler)));
    expect(seen.values).toEqual([1]);
    scheduler.flush();
    expect(seen).toMatchObject({ values: [1, 2, 3, 4, 5, 6, 7], completed: true });
  });

  it('tears down an inner after those that it caused', () => {
    const order = [];
    const inner = (n) =>
      new Observable((subscriber) => {
        if (n < 3) subscriber.next(n + 1);
        subscriber.complete();
        return () => order.push(n);
      });
    record(of(1).pipe(expand(inner)));
    expect(order).toEqual([3, 2, 1]);
  });

  itKeepsPace(of(1).pipe(expand((n) => (n < 4 ? [2 * n, 2 * n + 1] : []))), [1, 2, 4, 5, 3, 6, 7]);
  itHoldsBackItsSource((source) => source.pipe(expand(() => EMPTY)), 1001);
  itFailsWithItsCallback((fail) => of(1).pipe(expand(fail)));
  itAbortsCancelledInners(expand);
  itLimitsItsQueue('expand', (source) => source.pipe(expand(() => NEVER, 1)));

  it('rejects wrong arguments at the call', () => {
    expect(() => expand()).toThrow('expand: project');
    expect(() => expand(of, 'one')).toThrow('expand: concurrency');
    expect(() => expand(of, 1, {})).toThrow('expand: scheduler');
  });
});

it('tears an inner down after what the consumer started for its value', () => {
  const log = [];
  const flow = new Flow();
  of(1)
    .pipe(expand(() => new Observable(() => () => log.push('inner'))))
    .attach({ flow, next: () => flow.add(() => log.push('consumer')), error: noop, complete: noop });
  flow.unsubscribe();
  expect(log).toEqual(['consumer', 'inner']);
});
