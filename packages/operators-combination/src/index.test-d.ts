import { BehaviorSubject, type Observable, of, ReplaySubject } from '@millrace/core';
import { describe, expectTypeOf, it } from 'vitest';
import { combineLatest } from './combine-latest';
import { combineLatestAll } from './combine-latest-all';
import { combineLatestWith } from './combine-latest-with';
import { concat } from './concat';
import { concatWith } from './concat-with';
import { connect } from './connect';
import { connectable } from './connectable';
import { endWith } from './end-with';
import { forkJoin } from './fork-join';
import { merge } from './merge';
import { mergeWith } from './merge-with';
import { onErrorResumeNext } from './on-error-resume-next';
import { onErrorResumeNextWith } from './on-error-resume-next-with';
import { partition } from './partition';
import { race } from './race';
import { raceWith } from './race-with';
import { sequenceEqual } from './sequence-equal';
import { share } from './share';
import { shareReplay } from './share-replay';
import { startWith } from './start-with';
import { withLatestFrom } from './with-latest-from';
import { zip } from './zip';
import { zipAll } from './zip-all';
import { zipWith } from './zip-with';

describe('types', () => {
  const n = of(1);
  const s = of('a');

  it('unites the types of joined sources', () => {
    expectTypeOf(merge(n, s)).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(merge(n, Promise.resolve('a'), 2)).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(concat(n, ['a'])).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(race(n, s)).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(race([n, s])).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(onErrorResumeNext([n, s])).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(mergeWith(s))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(concatWith(s))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(raceWith(s))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(onErrorResumeNextWith(s))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(startWith('a'))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(endWith('a'))).toEqualTypeOf<Observable<number | string>>();
    expectTypeOf(n.pipe(startWith(null))).toEqualTypeOf<Observable<number | null>>();
  });

  it('infers tuples', () => {
    expectTypeOf(zip(n, s)).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(zip([n, s])).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(zip([n, s], { highWaterMark: 1 })).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(combineLatest([n, new BehaviorSubject('a')])).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(combineLatest([n, s] as const)).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(forkJoin([n, Promise.resolve('a')])).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(n.pipe(zipWith(s))).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(n.pipe(combineLatestWith(s))).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(n.pipe(withLatestFrom(s))).toEqualTypeOf<Observable<[number, string]>>();
  });

  it('infers arrays', () => {
    expectTypeOf(combineLatest([n].slice())).toEqualTypeOf<Observable<number[]>>();
    expectTypeOf(forkJoin([n].slice())).toEqualTypeOf<Observable<number[]>>();
    expectTypeOf(zip([n].slice())).toEqualTypeOf<Observable<number[]>>();
    expectTypeOf(of(n).pipe(zipAll())).toEqualTypeOf<Observable<number[]>>();
    expectTypeOf(of(n).pipe(combineLatestAll())).toEqualTypeOf<Observable<number[]>>();
  });

  it('infers records, those of an interface included', () => {
    expectTypeOf(combineLatest({ n, s })).toEqualTypeOf<Observable<{ n: number; s: string }>>();
    interface Sources {
      n: Observable<number>;
    }
    const sources: Sources = { n };
    expectTypeOf(forkJoin(sources)).toEqualTypeOf<Observable<{ n: number }>>();
    // @ts-expect-error -- a number is not a stream
    combineLatest({ n: 1 });
  });

  it('infers separate sources', () => {
    expectTypeOf(combineLatest(n)).toEqualTypeOf<Observable<[number]>>();
    expectTypeOf(combineLatest(n, s)).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(forkJoin(n, Promise.resolve('a'))).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(combineLatest(n, s, (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(forkJoin(n, s, (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
  });

  it('takes a selector that states the types of mixed inner streams', () => {
    const repeat = (count: number, text: string): string => text.repeat(count);
    expectTypeOf(of(n, s).pipe(zipAll(repeat))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(of(n, s).pipe(combineLatestAll(repeat))).toEqualTypeOf<Observable<string>>();
  });

  it('gives never for no sources, and unknown for untyped ones', () => {
    expectTypeOf(combineLatest([])).toEqualTypeOf<Observable<never>>();
    expectTypeOf(forkJoin({})).toEqualTypeOf<Observable<never>>();
    const untyped = forkJoin(JSON.parse('[]'));
    expectTypeOf(untyped).toEqualTypeOf<Observable<unknown>>();
  });

  it('types the arguments of selectors', () => {
    expectTypeOf(zip([n, s], (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(zip(n, s, (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(combineLatest([n, s], (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(forkJoin([n, s], (a, b) => b.repeat(a))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(n.pipe(withLatestFrom(s, (a, b) => b.repeat(a)))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(of(s).pipe(zipAll((a, b) => a + b))).toEqualTypeOf<Observable<string>>();
  });

  it('narrows both halves of a partition', () => {
    const [numbers, strings] = partition(merge(n, s), (value) => typeof value === 'number');
    expectTypeOf(numbers).toEqualTypeOf<Observable<number>>();
    expectTypeOf(strings).toEqualTypeOf<Observable<string>>();
  });

  it('keeps the type when sharing', () => {
    expectTypeOf(
      n.pipe(share({ connector: () => new ReplaySubject(1), paced: true }), shareReplay(1)),
    ).toEqualTypeOf<Observable<number>>();
    expectTypeOf(n.pipe(connect((shared) => zip(shared, s)))).toEqualTypeOf<Observable<[number, string]>>();
    expectTypeOf(connectable([1]).pipe(sequenceEqual(n))).toEqualTypeOf<Observable<boolean>>();
  });
});
