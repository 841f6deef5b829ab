// What frameworks do with streams beside piping them: they subclass, inspect and spy on them.
import { it } from 'vitest';

import { expectSame } from './both';

const turn = () => new Promise((resolve) => setTimeout(resolve, 1));

const scenarios = {
  'a subclass whose lift keeps its class, as a store does'(rx, { log, watch }) {
    class Store extends rx.Observable {
      constructor(source) {
        super();
        this.source = source;
      }
      lift(operator) {
        return Object.assign(new Store(this), { operator });
      }
    }
    const state = new rx.BehaviorSubject(1);
    const { map, share, startWith, take, endWith, retry, withLatestFrom, combineLatestWith, switchMap } = rx;
    const steps = [map(String), share(), startWith(0), take(0), endWith(0), retry(0), withLatestFrom([1])];
    for (const step of [...steps, combineLatestWith([1]), switchMap((n) => [n])]) {
      const piped = new Store(state).pipe(step);
      log(piped instanceof Store);
      watch(piped);
      watch(piped);
    }
    state.next(2);
    log(state.observers.length);
  },

  'a lift that wraps the operator'(rx, { log, watch }) {
    class Traced extends rx.Observable {
      lift(inner) {
        const call = (subscriber, source) => (log('call'), inner.call(subscriber, source));
        return Object.assign(new Traced(), { source: this, operator: { call } });
      }
    }
    watch(new Traced((subscriber) => rx.of(1, 2, 3).subscribe(subscriber)).pipe(rx.map(String), rx.take(2)));
  },

  'an operator written with lift and a subclass of Subscriber'(rx, { log, watch }) {
    class Doubler extends rx.Subscriber {
      _next(value) {
        this.destination.next(value * 2);
      }
      _complete() {
        log(this.isStopped, this.closed);
        super._complete();
      }
    }
    const double = (source) => source.lift({ call: (to, from) => from.subscribe(new Doubler(to)) });
    watch(rx.of(1, 2).pipe(double));
    watch(rx.range(1, Infinity).pipe(double, rx.take(2)));
  },

  'subclasses that were compiled to ES5'(rx, { watch, log }) {
    for (const name of ['Observable', 'Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject']) {
      const Base = rx[name];
      const argument = name === 'Observable' ? (subscriber) => subscriber.next(1) : 1;
      const Old = function () {
        return Base.call(this, argument) || this;
      };
      Old.prototype = Object.create(Base.prototype, { constructor: { value: Old } });
      const stream = new Old();
      log(stream instanceof Old, Base.name, new Base(argument).constructor === Base);
      watch(stream.pipe(rx.map(String)));
      stream.next?.(2);
    }
    for (const Base of [rx.Subscription, rx.Subscriber]) {
      const self = Object.create(Base.prototype);
      const old = Base.call(self) || self;
      old.add(() => log('closed'));
      old.unsubscribe();
    }
  },

  'overrides of subscribe and _subscribe'(rx, { log, watch }) {
    class Emitter extends rx.Subject {
      subscribe(...args) {
        log('subscribe');
        return super.subscribe(...args);
      }
      _subscribe(subscriber) {
        log('_subscribe');
        return super._subscribe(subscriber);
      }
    }
    const emitter = new Emitter();
    watch(emitter.pipe(rx.map(String)));
    watch(rx.merge(emitter, rx.NEVER));
    watch(emitter.asObservable());
    emitter.next(1);
  },

  "a subject's state"(rx, { log, attempt }) {
    for (const end of ['complete', 'error', 'unsubscribe']) {
      const subject = new rx.Subject();
      const look = () =>
        log(subject.observers?.length, subject.isStopped, subject.hasError, subject.thrownError);
      look();
      subject.subscribe({ error() {} });
      subject.pipe(rx.map(String)).subscribe({ error() {} });
      look();
      subject[end]('bad');
      look();
      attempt(() => subject.next(1));
      attempt(() => subject.subscribe({ error() {} }).closed);
    }
  },

  "changes to a subject's observers and state"(rx, { log, watch }) {
    const subject = new rx.BehaviorSubject(0);
    watch(subject.pipe(rx.map(String)));
    watch(subject);
    log(subject.observers.every((observer) => observer instanceof rx.Subscriber));
    subject.observers[0].next(1);
    subject.observers[0].unsubscribe();
    log(subject.observers.length);
    subject.observers = [];
    subject.next(2);
    subject.complete();
    subject.isStopped = false;
    subject._value = 3;
    watch(subject);
  },

  'a piped subject'(rx, { log, watch }) {
    const piped = new rx.Subject().pipe(rx.map(String), rx.share(), rx.withLatestFrom([0]));
    log(piped instanceof rx.Subject, new rx.Subject().asObservable() instanceof rx.Subject);
    watch(piped);
    piped.next(1);
    piped.complete();
  },

  'subclasses of subjects with fields of their own'(rx, { watch }) {
    class History extends rx.ReplaySubject {
      clock = 'mine';
      bufferSize = 0;
      trim() {}
      now() {}
    }
    const history = new History(1, 1000);
    history.next(1);
    history.next(2);
    watch(history);
  },

  'subscribers that the program makes'(rx, { log, attempt }) {
    const observer = { next: log, error: log, complete: () => log('|') };
    const subscriber = new rx.Subscriber(observer);
    log(rx.of(1).subscribe(subscriber) === subscriber, subscriber.closed, subscriber.isStopped);
    rx.of(2).subscribe(rx.Subscriber.create(log));
    attempt(() => new rx.Subscriber().next(1));
    attempt(() => new rx.Subscriber().error('bad'));
    let given;
    const subscription = new rx.Observable((inner) => void (given = inner)).subscribe(observer);
    log(
      given === subscription,
      subscription instanceof rx.Subscriber,
      subscription instanceof rx.Subscription,
    );
  },

  async 'promises of streams'(rx, { log }) {
    const settle = (promise) => promise.then(log, (error) => log('#', error.name ?? error));
    class Special extends Promise {}
    await settle(rx.of(1, 2).toPromise());
    await settle(rx.EMPTY.toPromise());
    await settle(rx.throwError(() => 'bad').toPromise());
    log(rx.of(1).toPromise(Special) instanceof Special, rx.of(1).forEach(log, Special) instanceof Special);
    rx.config.Promise = Special;
    log(rx.of(1).toPromise() instanceof Special);
    rx.config.Promise = undefined;
    await settle(rx.of(1, 2).forEach((value) => new Promise(() => log(value))));
    await settle(rx.of(1, 2).forEach(() => null.missing));
    for (const valueFrom of [rx.firstValueFrom, rx.lastValueFrom]) {
      for (const config of [undefined, {}, { defaultValue: 1 }, { signal: AbortSignal.abort() }, 0])
        await settle(valueFrom(rx.EMPTY, config));
      await settle(valueFrom({ subscribe: (observer) => (observer.next(1), observer.complete()) }));
    }
  },

  errors(rx, { log }) {
    const { of, EMPTY } = rx;
    const subject = new rx.Subject();
    subject.unsubscribe();
    const failures = {
      EmptyError: EMPTY.pipe(rx.first()),
      ArgumentOutOfRangeError: EMPTY.pipe(rx.elementAt(1)),
      NotFoundError: of(0).pipe(rx.single(Boolean)),
      SequenceError: of(1, 2).pipe(rx.single()),
      ObjectUnsubscribedError: rx.defer(() => subject),
      TimeoutError: rx.NEVER.pipe(rx.timeout(0, rx.queueScheduler)),
      UnsubscriptionError: rx.defer(() => new rx.Subscription(() => null.missing).unsubscribe()),
    };
    for (const [name, stream] of Object.entries(failures)) {
      const error = (thrown) =>
        log(
          { ...thrown, stack: 0 },
          thrown instanceof rx[name],
          thrown instanceof Error,
          thrown instanceof RangeError,
        );
      stream.subscribe({ error });
    }
    for (const input of [undefined, 5, {}])
      rx.defer(() => input).subscribe({ error: (error) => log(String(error)) });
  },

  async 'the handlers in config'(rx, { log }) {
    rx.config.onUnhandledError = (error) => log('unhandled', error);
    rx.config.onStoppedNotification = (event, subscriber) => log(event, subscriber instanceof rx.Subscriber);
    rx.throwError(() => 'bad').subscribe();
    new rx.Observable(
      (subscriber) => (subscriber.complete(), subscriber.next(1), subscriber.error(2)),
    ).subscribe();
    await turn();
    rx.config.onUnhandledError = rx.config.onStoppedNotification = null;
  },

  'notifications and intervals are instances'(rx, { log }) {
    rx.concat(
      rx.of(1),
      rx.throwError(() => 'bad'),
    )
      .pipe(rx.materialize())
      .subscribe((event) => {
        log({ ...event }, event instanceof rx.Notification);
        event.accept({ next: log, error: log });
        event.accept(log, log);
      });
    rx.EMPTY.pipe(rx.materialize()).subscribe((event) => event.do(log, log, () => log({ ...event })));
    rx.of(1)
      .pipe(rx.timeInterval())
      .subscribe((item) => log(item.constructor.name, Object.keys(item)));
    log({ ...rx.NotificationKind });
  },

  'what callbacks are given'(rx, { log }) {
    const self = {};
    function spy(...args) {
      log(this === self, args.length);
      return [];
    }
    const { map, filter, find, every, mergeMap, concatMap, switchMap, exhaustMap, expand } = rx;
    const steps = [
      ...[map, filter, find, every].map((create) => create(spy, self)),
      ...[mergeMap, concatMap, switchMap, exhaustMap, expand].map((create) => create(spy)),
      ...[rx.mergeScan, rx.switchScan].map((create) => create(spy, 0)),
    ];
    for (const step of steps) rx.of(1).pipe(step).subscribe();
  },

  'a stream is nothing else'(rx, { log }) {
    const stream = rx.of(1);
    log(
      Symbol.asyncIterator in stream,
      'then' in stream,
      stream[rx.observable]() === stream,
      rx.from(stream) === stream,
    );
  },

  async 'inputs of every kind'(rx, { log, watch }) {
    watch(rx.from({ then: (resolve) => resolve('at once') }));
    watch(rx.from(''));
    watch(rx.from({ length: 1, 0: 'element', then() {} }));
    async function* counter() {
      try {
        for (let n = 0; ; n++) yield (log('pull'), n);
      } finally {
        log('closed');
      }
    }
    watch(rx.from(counter()).pipe(rx.take(2)));
    await turn();
    await rx.from(counter(), rx.asyncScheduler).pipe(rx.take(2)).forEach(log);
    const stream = new ReadableStream({ pull: (to) => to.enqueue(1), cancel: () => log('cancelled') });
    watch(rx.from({ getReader: () => stream.getReader() }).pipe(rx.take(1)));
    await turn();
    log(stream.locked);
  },
};

it.each(Object.entries(scenarios))('as in RxJS: %s', (_, scenario) => expectSame(scenario));
