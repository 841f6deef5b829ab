import { EventEmitter } from 'node:events';

/**
 * Programs shaped like an application's: short pipelines that are built, subscribed and torn down, with their
 * callbacks written in place. Each takes a number of repetitions, and returns a sum of what it received.
 */
export function scenarios(library) {
  const { BehaviorSubject, EMPTY, Observable, queueScheduler, ReplaySubject, Subject } = library;
  const { combineLatest, defer, forkJoin, from, fromEvent, lastValueFrom, of, throwError } = library;
  const { catchError, distinctUntilChanged, expand, filter, finalize, map, observeOn, reduce } = library;
  const { retry, shareReplay, startWith, switchMap, take, takeUntil, timeout, withLatestFrom } = library;

  function component(count) {
    const user = new BehaviorSubject({ name: 'Ada', visits: 1 });
    let total = 0;
    for (let index = 0; index < count; index++) {
      const page = new BehaviorSubject(index % 7);
      const destroyed = new Subject();
      const view = combineLatest([user, page]).pipe(
        map(([{ visits }, number]) => ({ visits, number })),
        startWith({ visits: 0, number: 0 }),
        takeUntil(destroyed),
        shareReplay({ bufferSize: 1, refCount: true }),
      );
      view.subscribe((state) => (total += state.visits));
      view.subscribe((state) => (total += state.number));
      page.next(3);
      destroyed.next();
      destroyed.complete();
    }
    return total;
  }

  function ownOperators(count) {
    const scale = (factor) => (source) =>
      new Observable((subscriber) =>
        source.subscribe({
          next: (value) => subscriber.next(value * factor),
          error: (error) => subscriber.error(error),
          complete: () => subscriber.complete(),
        }),
      );
    const above = (least) => (source) =>
      new Observable((subscriber) => {
        const subscription = source.subscribe({
          next(value) {
            if (value > least) subscriber.next(value);
          },
          error: (error) => subscriber.error(error),
          complete: () => subscriber.complete(),
        });
        return () => subscription.unsubscribe();
      });
    let total = 0;
    for (let index = 0; index < count; index++) {
      of(1, 2, 3, 4, index % 9)
        .pipe(scale(3), above(4), scale(2))
        .subscribe((value) => (total += value));
    }
    return total;
  }

  function ownSources(count) {
    let total = 0;
    for (let index = 0; index < count; index++) {
      new Observable((subscriber) => {
        subscriber.next(index % 5);
        subscriber.next(2);
        subscriber.complete();
        return () => total++;
      })
        .pipe(map((value) => value + 1))
        .subscribe({ next: (value) => (total += value), complete: () => total++ });
    }
    return total;
  }

  function joined(count) {
    let total = 0;
    for (let index = 0; index < count; index++) {
      forkJoin({
        user: of({ id: index % 11 }),
        orders: of([1, 2, 3]).pipe(map((orders) => orders.length)),
        rights: of('read', 'write'),
      }).subscribe(({ user, orders, rights }) => (total += user.id + orders + rights.length));
    }
    return total;
  }

  function queued(count) {
    const actions = new Subject();
    let total = 0;
    const subscription = actions
      .pipe(
        observeOn(queueScheduler),
        map((action) => action.amount),
      )
      .subscribe((amount) => {
        total += amount;
        if (amount === 9) actions.next({ amount: 1 });
      });
    for (let index = 0; index < count; index++) actions.next({ amount: index % 10 });
    subscription.unsubscribe();
    return total;
  }

  async function generated(count) {
    async function* rows(first) {
      for (let id = first; id < first + 20; id++) yield { id };
    }
    let total = 0;
    for (let index = 0; index < count; index++) {
      total += await lastValueFrom(
        from(rows(index)).pipe(
          filter((row) => row.id % 3 > 0),
          reduce((sum, row) => sum + row.id, 0),
        ),
      );
    }
    return total;
  }

  function events(count) {
    const emitter = new EventEmitter();
    let total = 0;
    for (let index = 0; index < count; index++) {
      const subscription = fromEvent(emitter, 'move')
        .pipe(
          map((event) => event.x),
          filter((x) => x % 2 === 0),
        )
        .subscribe((x) => (total += x));
      for (let x = 0; x < 10; x++) emitter.emit('move', { x });
      subscription.unsubscribe();
    }
    return total;
  }

  async function paged(count) {
    const load = (number) => Promise.resolve({ items: [number, 1], next: number < 9 ? number + 1 : null });
    let total = 0;
    for (let index = 0; index < count; index++) {
      total += await lastValueFrom(
        from(load(0)).pipe(
          expand((page) => (page.next === null ? EMPTY : load(page.next))),
          reduce((sum, page) => sum + page.items[0], 0),
        ),
      );
    }
    return total;
  }

  function store(count) {
    const state = new BehaviorSubject({ counters: Array.from({ length: 50 }, () => 0) });
    let total = 0;
    const subscriptions = state.value.counters.map((_, slot) =>
      state
        .pipe(
          map(({ counters }) => counters[slot]),
          distinctUntilChanged(),
        )
        .subscribe((counter) => (total += counter)),
    );
    for (let index = 0; index < count; index++) {
      const counters = state.value.counters.slice();
      counters[index % 50]++;
      state.next({ counters });
    }
    for (const subscription of subscriptions) subscription.unsubscribe();
    return total;
  }

  async function request(count) {
    const refusal = new Error('refused');
    let total = 0;
    for (let index = 0; index < count; index++) {
      const status = await lastValueFrom(
        defer(() => (index % 10 ? Promise.resolve({ status: 200 }) : Promise.reject(refusal))).pipe(
          timeout(5000),
          map((response) => response.status),
          catchError(() => of(500)),
          finalize(() => total++),
        ),
      );
      total += status;
    }
    return total;
  }

  function retried(count) {
    const refusal = new Error('refused');
    let total = 0;
    for (let index = 0; index < count; index++) {
      let failures = index % 4;
      defer(() => (failures-- > 0 ? throwError(() => refusal) : of(2)))
        .pipe(
          retry(2),
          catchError(() => of(1)),
        )
        .subscribe((value) => (total += value));
    }
    return total;
  }

  function replayed(count) {
    const messages = new ReplaySubject(5);
    let total = 0;
    for (let index = 0; index < count; index++) {
      messages.next({ length: index % 13 });
      if (index % 2) messages.pipe(take(3)).subscribe((message) => (total += message.length));
      else messages.subscribe((message) => (total += message.length)).unsubscribe();
    }
    return total;
  }

  function effects(count) {
    const actions = new Subject();
    const state = new BehaviorSubject({ factor: 2 });
    const types = Array.from({ length: 30 }, (_, index) => `action ${index}`);
    let total = 0;
    const subscriptions = types.map((type) =>
      actions
        .pipe(
          filter((action) => action.type === type),
          withLatestFrom(state),
          switchMap(([action, { factor }]) => of(action.amount).pipe(map((amount) => amount * factor))),
        )
        .subscribe((amount) => (total += amount)),
    );
    for (let index = 0; index < count; index++) actions.next({ type: types[index % 30], amount: index % 7 });
    for (const subscription of subscriptions) subscription.unsubscribe();
    return total;
  }

  return {
    component,
    ownOperators,
    ownSources,
    joined,
    queued,
    generated,
    events,
    paged,
    store,
    request,
    retried,
    replayed,
    effects,
  };
}
