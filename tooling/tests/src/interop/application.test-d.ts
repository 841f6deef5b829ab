// Application code as it is written for RxJS 7. It also compiles with 'rxjs' in place of 'millrace'.
/* eslint-disable -- other people's code, `any` and all */
import {
  asyncScheduler,
  AsyncSubject,
  BehaviorSubject,
  catchError,
  combineLatest,
  concatMap,
  config,
  debounceTime,
  defer,
  distinctUntilChanged,
  EMPTY,
  exhaustMap,
  filter,
  finalize,
  first,
  firstValueFrom,
  forkJoin,
  from,
  fromEvent,
  groupBy,
  identity,
  iif,
  isObservable,
  lastValueFrom,
  map,
  merge,
  mergeAll,
  mergeMap,
  type MonoTypeOperatorFunction,
  Observable,
  type ObservableInput,
  type ObservedValueOf,
  type Observer,
  of,
  type OperatorFunction,
  pipe,
  ReplaySubject,
  retry,
  retryWhen,
  scan,
  type SchedulerAction,
  type SchedulerLike,
  share,
  shareReplay,
  startWith,
  Subject,
  Subscription,
  switchMap,
  take,
  takeUntil,
  tap,
  throwError,
  timeout,
  timer,
  toArray,
  type UnaryFunction,
  withLatestFrom,
} from 'millrace';
import { expectTypeOf, it, vi } from 'vitest';

interface User {
  id: number;
  name: string;
  tags: string[];
}
type Action =
  { type: 'load'; id: number } | { type: 'loaded'; user: User } | { type: 'failed'; reason: string };

declare const id$: Observable<number>;
declare const name$: Observable<string>;
declare const user$: Observable<User>;
declare const users$: Observable<User[]>;
declare const session$: Observable<User | null | undefined>;
declare const any$: Observable<any>;
declare const untyped: any;
declare const flag: boolean;
declare function get<T>(url: string): Observable<T>;
declare function valueOf<T>(stream: Observable<T>): T;

it('compiles a service', () => {
  class Users {
    private readonly destroyed = new Subject<void>();
    private readonly selected = new BehaviorSubject<User | null>(null);
    private polling = Subscription.EMPTY;

    readonly view$ = combineLatest({
      user: this.selected.asObservable(),
      all: users$.pipe(startWith<User[]>([])),
    }).pipe(shareReplay({ bufferSize: 1, refCount: true }), takeUntil(this.destroyed));

    search(box: HTMLInputElement) {
      return fromEvent<KeyboardEvent>(box, 'keyup').pipe(
        map((event) => event.key),
        debounceTime(300),
        distinctUntilChanged(),
        switchMap((term) => (term ? get<User[]>(term) : of(null))),
        retry({ count: 3, delay: (error, n) => (error.status > 499 ? timer(n) : throwError(() => error)) }),
        retryWhen((errors) => errors.pipe(mergeMap((error) => timer(error.retryAfter)))),
        timeout({ each: 1000, with: () => EMPTY }),
        share({ connector: () => new ReplaySubject(1), resetOnRefCountZero: () => timer(1) }),
        finalize(() => this.polling.unsubscribe()),
      );
    }

    start() {
      this.polling = user$.subscribe({
        next: (user) => this.selected.next(user),
        error: (error) => error.status,
      });
      this.polling.add(() => this.destroyed.next());
      config.onUnhandledError = (error) => console.error(error.message);
    }
  }
  expectTypeOf(valueOf(new Users().view$)).toEqualTypeOf<{ user: User | null; all: User[] }>();
  expectTypeOf(valueOf(new Users().search(untyped))).toEqualTypeOf<User[] | null>();
});

it('compiles effects', () => {
  class Actions<V = Action> extends Observable<V> {
    constructor(source: Observable<V>) {
      super((subscriber) => source.subscribe(subscriber));
    }
  }
  function only<K extends Action['type']>(type: K): OperatorFunction<Action, Extract<Action, { type: K }>> {
    return filter((action): action is Extract<Action, { type: K }> => action.type === type);
  }
  const load$ = new Actions<Action>(EMPTY).pipe(
    only('load'),
    withLatestFrom(name$),
    exhaustMap(([{ id }, name]) =>
      get<User>(name + id).pipe(
        map((user) => ({ type: 'loaded' as const, user })),
        catchError((error: Error) => of({ type: 'failed' as const, reason: error.message })),
      ),
    ),
  );
  expectTypeOf(valueOf(load$).type).toEqualTypeOf<'loaded' | 'failed'>();
  const literal$: Observable<Action> = id$.pipe(map((id) => ({ type: 'load', id })));
  expectTypeOf(valueOf(merge(load$, literal$))).toExtend<Action>();
});

it('compiles subclasses of subjects, and spies', () => {
  class Store<T> extends BehaviorSubject<T> {
    override next(state: T) {
      super.next(Object.freeze(state));
    }
    select<K extends keyof T>(key: K) {
      return this.pipe(
        map((state) => state[key]),
        distinctUntilChanged(),
      );
    }
  }
  class Emitter<T> extends Subject<T> {
    override subscribe(next?: any, error?: any, complete?: any): Subscription {
      return super.subscribe(next, error, complete);
    }
  }
  expectTypeOf(valueOf(new Store({ count: 1 }).select('count'))).toBeNumber();
  expectTypeOf(new Emitter<number>()).toExtend<Observer<number>>();
  new AsyncSubject<void>().next();
  id$.subscribe = () => new Subscription();
  vi.spyOn(id$, 'subscribe').mockReturnValue(Subscription.EMPTY);
});

it('compiles custom operators', () => {
  interface Labelled<T> extends OperatorFunction<T, string> {
    label?: string;
  }
  const text: Labelled<number> = map(String);
  const present = <T>(): UnaryFunction<Observable<T | null | undefined>, Observable<T>> =>
    pipe(filter((x) => x != null) as OperatorFunction<T | null | undefined, T>);
  const typeahead = <T, R>(find: (term: T) => Observable<R>): OperatorFunction<T, R> =>
    pipe(debounceTime(1), distinctUntilChanged(), switchMap(find));
  const queued = <T, O extends ObservableInput<any>>(
    run: (job: T) => O,
  ): OperatorFunction<T, ObservedValueOf<O>> => concatMap(run);
  const orElse =
    <T>(fallback: T): MonoTypeOperatorFunction<T> =>
    (source) =>
      source.pipe(
        catchError(() => of(fallback)),
        startWith(fallback),
      );
  const relay =
    <T>(): MonoTypeOperatorFunction<T> =>
    (source) =>
      new Observable((subscriber) => source.subscribe(subscriber));
  const result$ = session$.pipe(
    present(),
    typeahead((user) => of(user.id)),
    queued(async (id) => id + 1),
    orElse(0),
    relay(),
    flag ? take(1) : identity,
    text,
  );
  expectTypeOf(valueOf(result$)).toBeString();

  const steps: MonoTypeOperatorFunction<number>[] = [take(1), tap(console.log)];
  expectTypeOf(valueOf(id$.pipe(...(steps as [])))).toBeNumber();
  expectTypeOf(valueOf(steps.reduce((source, step) => source.pipe(step), id$))).toBeNumber();
});

it('compiles generic functions', () => {
  const wrap = <T>(input: ObservableInput<T>): Observable<T> => from(input);
  const lazy = <T>(promise: Promise<T>): Observable<T> => defer(() => promise);
  const flat = <T>(lists: Observable<T[]>): Observable<T> => lists.pipe(mergeAll());
  const all = <T>(sources: Observable<T>[]): Observable<T[]> => forkJoin(sources);
  const lift = (x: number | Observable<number>) => (isObservable(x) ? x : of(x));
  expectTypeOf(valueOf(flat(all([wrap([1]), lazy(Promise.resolve(2)), lift(3)])))).toBeNumber();
});

it('takes explicit type arguments', () => {
  const lengths$ = id$.pipe(
    switchMap<number, Observable<User>>(() => user$),
    mergeMap<User, string[]>((user) => user.tags, 2),
    map<string, number>((tag) => tag.length),
    catchError<number, Observable<never>>(() => EMPTY),
    scan<number, number[]>((list, n) => [...list, n], []),
  );
  expectTypeOf(valueOf(lengths$)).toEqualTypeOf<number[]>();
  expectTypeOf(valueOf(combineLatest<[number, string]>([id$, name$]))).toEqualTypeOf<[number, string]>();
  expectTypeOf(firstValueFrom<number>(id$)).toEqualTypeOf<Promise<number>>();
});

it('narrows and widens', () => {
  expectTypeOf(valueOf(session$.pipe(filter(Boolean)))).toEqualTypeOf<User>();
  expectTypeOf(valueOf(session$.pipe(first(Boolean)))).toEqualTypeOf<User>();
  expectTypeOf(valueOf(id$.pipe(startWith(null)))).toEqualTypeOf<number | null>();
  expectTypeOf(valueOf(iif(() => flag, id$, name$))).toEqualTypeOf<number | string>();
  expectTypeOf(lastValueFrom(id$, { defaultValue: null })).toEqualTypeOf<Promise<number | null>>();
  const groups$ = user$.pipe(
    groupBy((user) => user.id),
    mergeMap((group) => group.pipe(toArray())),
  );
  expectTypeOf(valueOf(groups$)).toEqualTypeOf<User[]>();
});

it('lets `any` through', () => {
  expectTypeOf(valueOf(any$.pipe(map((body) => body.items)))).toBeAny();
  expectTypeOf(valueOf(id$.pipe(switchMap(() => any$)))).toBeAny();
  expectTypeOf(id$.pipe(untyped)).toEqualTypeOf<Observable<unknown>>();
  expectTypeOf(valueOf(id$.pipe(take(1), untyped, map(String)))).toBeString();
});

it('compiles a scheduler that wraps another', () => {
  class Zoned implements SchedulerLike {
    now() {
      return asyncScheduler.now();
    }
    schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay?: number, state?: T) {
      return asyncScheduler.schedule(work, delay, state);
    }
  }
  expectTypeOf(valueOf(id$.pipe(debounceTime(1, new Zoned())))).toBeNumber();
});
