// types.test.ts compiles this file. Nothing runs it.
import * as rx from '@millrace/rxjs';
import * as millrace from 'millrace';
import { expectTypeOf, it } from 'vitest';

const ours = rx.of(1);
const theirs = millrace.of(1);

it("takes an operator of millrace in the drop-in's pipe", () => {
  const saved = ours.pipe(
    rx.filter((n) => n > 0),
    millrace.concatMap((n) => Promise.resolve(n.toFixed())),
    rx.map((text) => text.length > 0),
  );
  expectTypeOf(saved).toEqualTypeOf<rx.Observable<boolean>>();
  expectTypeOf(new rx.BehaviorSubject('').pipe(millrace.take(1))).toEqualTypeOf<rx.Observable<string>>();
  // @ts-expect-error -- the values are numbers
  ours.pipe(millrace.map((text: string) => text));
});

it("takes an operator of the drop-in in millrace's pipe", () => {
  const piped = theirs.pipe(
    rx.map((n) => n.toFixed()),
    millrace.map((text) => text.length > 0),
  );
  expectTypeOf(piped).toEqualTypeOf<millrace.Observable<boolean>>();
  // @ts-expect-error -- the values are numbers
  theirs.pipe(rx.map((text: string) => text));
});

it('infers the values of either as an input of the other', () => {
  expectTypeOf(rx.from(theirs)).toEqualTypeOf<rx.Observable<number>>();
  expectTypeOf(millrace.from(ours)).toEqualTypeOf<millrace.Observable<number>>();
  expectTypeOf(rx.of('').pipe(rx.switchMap(() => theirs))).toEqualTypeOf<rx.Observable<number>>();
  expectTypeOf(millrace.of('').pipe(millrace.switchMap(() => ours))).toEqualTypeOf<
    millrace.Observable<number>
  >();
  expectTypeOf(rx.zip(ours, theirs)).toEqualTypeOf<rx.Observable<[number, number]>>();
  expectTypeOf(millrace.firstValueFrom(ours)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(rx.firstValueFrom(theirs)).toEqualTypeOf<Promise<number>>();
});

it("passes either's streams and schedulers where the other's are asked for", () => {
  expectTypeOf(theirs).toExtend<rx.Observable<number>>();
  expectTypeOf(ours).toExtend<millrace.Observable<number>>();
  expectTypeOf(theirs).not.toExtend<rx.Observable<string>>();
  expectTypeOf(ours).not.toExtend<millrace.Observable<string>>();
  millrace.observeOn(rx.asapScheduler);
  rx.observeOn(millrace.asapScheduler);
});

it("loops over the drop-in's stream only through millrace", async () => {
  // @ts-expect-error -- as in RxJS, it is not async iterable
  for await (const n of ours) void n;
  for await (const n of millrace.from(ours)) expectTypeOf(n).toEqualTypeOf<number>();
});
