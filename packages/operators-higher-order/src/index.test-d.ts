import { EMPTY, type Observable, of } from '@millrace/core';
import { describe, expectTypeOf, it } from 'vitest';
import { catchError } from './catch-error';
import { concatAll } from './concat-all';
import { concatMap } from './concat-map';
import { exhaustAll } from './exhaust-all';
import { exhaustMap } from './exhaust-map';
import { expand } from './expand';
import { flatMap } from './flat-map';
import { mergeAll } from './merge-all';
import { mergeMap } from './merge-map';
import { mergeScan } from './merge-scan';
import { repeat } from './repeat';
import { repeatWhen } from './repeat-when';
import { retry } from './retry';
import { retryWhen } from './retry-when';
import { switchAll } from './switch-all';
import { switchMap } from './switch-map';
import { switchScan } from './switch-scan';

describe('types', () => {
  const n = of(1);
  const s = of('a');

  it('infers the values of any kind of inner', () => {
    expectTypeOf(
      n.pipe(mergeMap((x) => Promise.resolve(String(x)), { concurrency: 2, ordered: true })),
    ).toEqualTypeOf<Observable<string>>();
    expectTypeOf(n.pipe(flatMap((x) => (x ? s : [true])))).toEqualTypeOf<Observable<string | boolean>>();
    expectTypeOf(n.pipe(concatMap((x, index) => [x + index]))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(n.pipe(switchMap((_, __, { signal }) => of(signal)))).toEqualTypeOf<
      Observable<AbortSignal>
    >();
    expectTypeOf(n.pipe(exhaustMap(() => s, { trailing: true }))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(n.pipe(expand((x) => of(x + 1), 2))).toEqualTypeOf<Observable<number>>();
  });

  it('flattens streams of streams only', () => {
    expectTypeOf(of(s).pipe(mergeAll())).toEqualTypeOf<Observable<string>>();
    expectTypeOf(of(s).pipe(concatAll())).toEqualTypeOf<Observable<string>>();
    expectTypeOf(of(s).pipe(switchAll())).toEqualTypeOf<Observable<string>>();
    expectTypeOf(of(s).pipe(exhaustAll())).toEqualTypeOf<Observable<string>>();
    // @ts-expect-error -- a number is not a stream
    n.pipe(mergeAll());
  });

  it('infers totals from the seed', () => {
    expectTypeOf(s.pipe(mergeScan((total, x) => of(total + x.length), 0))).toEqualTypeOf<
      Observable<number>
    >();
    expectTypeOf(s.pipe(switchScan((total, x) => of(total + x.length), 0))).toEqualTypeOf<
      Observable<number>
    >();
  });

  it('adds the fallback to the type, and keeps the type on resubscription', () => {
    expectTypeOf(n.pipe(catchError(() => s))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(catchError(() => EMPTY))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(n.pipe(catchError((_, caught) => caught))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(n.pipe(retry({ delay: (_, count) => of(count) }), repeat(2))).toEqualTypeOf<
      Observable<number>
    >();
    expectTypeOf(
      n.pipe(
        retryWhen((errors) => errors),
        repeatWhen((ends) => ends),
      ),
    ).toEqualTypeOf<Observable<number>>();
  });
});
