import {
  combineLatest,
  concat,
  concatMap,
  from,
  type InteropObservable,
  type Observable,
  type ObservableInput,
  of,
  type ReadableStreamLike,
  switchMap,
} from 'millrace';
import * as rxjs from 'rxjs';
import { expectTypeOf, it } from 'vitest';

it("infers the values of RxJS's streams", () => {
  expectTypeOf(from(rxjs.of(1))).toEqualTypeOf<Observable<number>>();
  expectTypeOf(from(new rxjs.Subject<string>())).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from(new rxjs.BehaviorSubject(true))).toEqualTypeOf<Observable<boolean>>();
  expectTypeOf(of(1).pipe(switchMap(() => rxjs.of('a')))).toEqualTypeOf<Observable<string>>();
  expectTypeOf(of(1).pipe(concatMap(() => rxjs.EMPTY))).toEqualTypeOf<Observable<never>>();
});

it('has its own values inferred by RxJS', () => {
  expectTypeOf(rxjs.from(of(1))).toEqualTypeOf<rxjs.Observable<number>>();
  expectTypeOf(rxjs.of(1).pipe(rxjs.switchMap(() => of('a')))).toEqualTypeOf<rxjs.Observable<string>>();
});

it('infers the chunks of a web stream, which RxJS mixes with bytes', () => {
  const text = new ReadableStream<string>();
  const wrap = <T>(input: ObservableInput<T>): Observable<T> => from(input);
  expectTypeOf(wrap(text)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(concat(text, of(1))).toEqualTypeOf<Observable<string | number>>();
  expectTypeOf(combineLatest([text, of(1)])).toEqualTypeOf<Observable<[string, number]>>();
});

it('infers the values of an input that is known only by its interface', () => {
  expectTypeOf(from({} as ReadableStreamLike<string>)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from({} as rxjs.ReadableStreamLike<string>)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from({} as InteropObservable<string>)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from({} as ObservableInput<string>)).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from({} as rxjs.ObservableInput<string>)).toEqualTypeOf<Observable<string>>();
});
