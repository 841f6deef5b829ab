import { concatMap, from, type Observable, of, switchMap } from 'millrace';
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
