// The only situations in which Millrace may differ from RxJS. docs/from-rxjs.md lists each one.
// Where it can, a rule corrects RxJS, so that the rest of the case is still compared in full.

import * as rxjs from 'rxjs';

type Stream = rxjs.Observable<unknown>;
type Operator = rxjs.OperatorFunction<unknown, unknown>;
type Factory = (...values: unknown[]) => Operator;
type Selector = (...values: unknown[]) => rxjs.ObservableInput<unknown>;
type Method = (this: object, ...values: unknown[]) => unknown;

/** RxJS's exports, as the rules so far have left them. */
export type Exports = Record<string, Factory>;

export type Patch = [prototype: object, method: string, replace: (original: Method) => Method];

export interface Rule {
  readonly name: string;
  /** Replaces exports of RxJS with versions that call `touch` when the situation arises. */
  readonly amend?: (exports: Exports, touch: () => void) => Exports;
  /** The same for methods, which are replaced for as long as a case runs. */
  readonly patch?: (touch: () => void) => Patch[];
  /** Recognises the situation in a line of RxJS's trace. */
  readonly line?: RegExp;
  /** What may differ from there on: nothing by default, or the order within a frame, or everything. */
  readonly excuses?: 'order' | 'everything';
}

export const rules: Rule[] = [
  {
    // RxJS goes on to call selectors and subscribe to streams for a consumer that has left.
    name: 'nothing after the end',
    patch: (touch) => [
      [
        rxjs.Observable.prototype,
        'subscribe',
        (subscribe) =>
          function (observer, ...rest) {
            if (!(observer instanceof rxjs.Subscriber && observer.closed))
              return subscribe.call(this, observer, ...rest);
            touch();
            return observer;
          },
      ],
    ],
    amend: (exports, touch) => ({
      ...each(
        exports,
        ['throttle', 'expand', 'bufferWhen', 'windowWhen'],
        (create, [select, ...rest], output) => create(unless(output, select as Selector, touch), ...rest),
      ),
      ...each(exports, ['timeout'], (create, [limit, scheduler], output) => {
        const config = timeoutConfig(limit);
        return create({ ...config, with: config.with && unless(output, config.with, touch) }, scheduler);
      }),
      ...each(exports, ['groupBy'], (create, [key, options]) => (source) => {
        const { duration } = Object(options) as { duration?: Selector };
        // Groups may outlive the output, so here the end is that of the source's subscriber.
        const input = new rxjs.Subscription();
        const watched = new rxjs.Observable((subscriber) => {
          subscriber.add(input);
          source.subscribe(subscriber);
        });
        return create(key, { ...(options as object), duration: duration && unless(input, duration, touch) })(
          watched,
        );
      }),
      ...each(exports, ['connect'], (create, values, output) => (source) => {
        const stoppable = new rxjs.Observable((subscriber) => {
          const stop = (): void => {
            touch();
            subscriber.unsubscribe();
          };
          output.add(stop);
          source.subscribe(subscriber);
          output.remove(stop);
        });
        return create(...values)(stoppable);
      }),
    }),
  },
  {
    // RxJS clears `lastValue` just before it builds the info, so it is always null there.
    name: 'timeout reports its last value',
    amend: (exports, touch) =>
      each(exports, ['timeout'], (create, [limit, scheduler]) => (source) => {
        const config = timeoutConfig(limit);
        let lastValue: unknown = null;
        const fallback = (info: object): unknown => {
          if (lastValue !== null) touch();
          if (config.with) return config.with({ ...info, lastValue });
          throw Object.assign(new rxjs.TimeoutError(), { info: { ...info, lastValue } });
        };
        const noted = intercept(source, (value, send) => send((lastValue = value)));
        return create({ scheduler, ...config, with: fallback })(noted);
      }),
  },
  {
    // RxJS schedules a negative delay, which turns its virtual clock back. In real time the two agree.
    name: 'a past date is due now',
    amend: (exports, touch) =>
      each(exports, ['timeout'], (create, [limit, scheduler]) => {
        const config = timeoutConfig(limit);
        if (!(config.first instanceof Date && config.first.getTime() < rxjs.asyncScheduler.now())) {
          return create(limit, scheduler);
        }
        touch();
        return create({ ...config, first: 0 }, scheduler);
      }),
  },
  {
    // RxJS cannot leave a closing stream that emits while it is being subscribed to, and closes again.
    name: 'a toggle closes once',
    amend: (exports, touch) =>
      each(exports, ['bufferToggle', 'windowToggle'], (create, [openings, select]) =>
        create(openings, (opening: unknown) =>
          intercept(rxjs.from((select as Selector)(opening)), (value, send, subscriber) => {
            send(value);
            if (!subscriber.closed) touch();
            subscriber.unsubscribe();
          }),
        ),
      ),
  },
  {
    // RxJS disposes of some windows' subjects, so a late subscriber gets an ObjectUnsubscribedError.
    name: 'a finished window can be subscribed to',
    patch(touch: () => void): Patch[] {
      const disposed = new WeakSet();
      const { prototype } = rxjs.Subject;
      return [
        [
          prototype,
          'unsubscribe',
          () =>
            function () {
              disposed.add(this);
            },
        ],
        [
          prototype,
          '_throwIfClosed',
          () =>
            function () {
              if (disposed.has(this)) touch();
            },
        ],
      ];
    },
  },
  {
    // RxJS leaks the resource when the stream factory throws.
    name: 'using always releases',
    amend: ({ using }, touch) => ({
      using: (open, use) =>
        using(open, (resource: unknown) => {
          try {
            return (use as Selector)(resource);
          } catch (error) {
            touch();
            return rxjs.throwError(() => error);
          }
        }),
    }),
  },
  {
    // On a scheduler that runs the task at once, RxJS waits for that task for ever and drops later values.
    name: 'debounceTime works on a synchronous scheduler',
    amend: (exports, touch) =>
      each(exports, ['debounceTime'], (create, [due, scheduler]) => {
        if (due !== 0 || !(scheduler instanceof rxjs.queueScheduler.constructor))
          return create(due, scheduler);
        touch();
        return rxjs.debounce(() => rxjs.timer(0, scheduler as rxjs.SchedulerLike));
      }),
  },
  {
    // RxJS starts a round inside a notifier that is still being subscribed to, and so overflows the stack.
    // Millrace returns to a loop first, which tears the notifier down earlier in the same frame.
    name: 'rounds do not nest in their delay',
    excuses: 'order',
    amend: (exports, touch) =>
      each(exports, ['repeat', 'retry'], (create, [config]) => (source) => {
        const { delay } = Object(config) as { delay?: unknown };
        if (typeof delay !== 'function') return create(config)(source);
        const track = nesting(touch);
        const tracked = (...values: unknown[]): Stream => track((delay as Selector)(...values));
        return create({ ...(config as object), delay: tracked })(track(source));
      }),
  },
  {
    // RxJS starts a round inside one that is still being subscribed to; Millrace lets that one return first, to
    // keep the stack flat. Or a round ends inside the notifier's emission: feedback, which RxJS's operators may lose.
    name: 'rounds do not nest in each other',
    excuses: 'everything',
    amend: (exports, touch) =>
      each(exports, ['repeatWhen', 'retryWhen'], (create, [notifier]) => (source) => {
        let depth = 0;
        const watched = (endings: Stream): unknown =>
          (notifier as Selector)(
            intercept(endings, (ending, send) => {
              if (depth++ > 0) touch();
              send(ending);
              depth--;
            }),
          );
        return create(watched)(nesting(touch)(source));
      }),
  },
  {
    // On RxJS's queueScheduler, a task that asks to recur after it was cancelled throws, which drops all others.
    name: 'a cancelled task harms no other',
    patch(touch: () => void): Patch[] {
      const { prototype } = Reflect.get(rxjs.queueScheduler, 'schedulerActionCtor') as { prototype: object };
      const guard = (original: Method): Method =>
        function (...values) {
          return (this as rxjs.Subscription).closed ? touch() : original.apply(this, values);
        };
      return [
        [prototype, 'schedule', guard],
        [prototype, 'execute', guard],
      ];
    },
  },
  {
    // RxJS answers true when the longer side completes last.
    name: 'sequenceEqual compares lengths',
    amend: (exports, touch) =>
      each(exports, ['sequenceEqual'], (create, [other, equals]) => (source) => {
        let lead = 0;
        const counted = (input: unknown, step: number): Stream =>
          intercept(rxjs.from(input as Stream), (value, send) => {
            lead += step;
            send(value);
          });
        return intercept(create(counted(other, -1), equals)(counted(source, 1)), (equal, send) => {
          if (equal && lead !== 0) touch();
          send(equal && lead === 0);
        });
      }),
  },
  {
    // RxJS sends it to the group that has just ended, where it is lost. Millrace opens a new group.
    name: 'a value is fed back as a group ends',
    excuses: 'everything',
    amend: (exports, touch) =>
      each(exports, ['groupBy'], (create, [key, second, duration, connector]) => (source) => {
        const options =
          second && typeof second === 'object' ? second : { element: second, duration, connector };
        if (!(options as { duration?: unknown }).duration) return create(key, options)(source);
        let ending = 0;
        class Group extends rxjs.Subject<unknown> {
          override complete(): void {
            ending++;
            super.complete();
            ending--;
          }
        }
        const watched = intercept(source, (value, send) => {
          if (ending > 0) touch();
          send(value);
        });
        return create(key, { ...options, connector: () => new Group() })(watched);
      }),
  },
  {
    // RxJS then keeps the end of the stream from the subscribers, who wait for ever.
    name: "one of share's reset functions throws",
    excuses: 'everything',
    line: /throw reset/,
  },
  {
    // RxJS drops such an error or throws it, depending on the operators above. Millrace never drops it.
    name: 'a teardown throws',
    excuses: 'everything',
    line: /throw cleanup/,
  },
  {
    // RxJS's TestScheduler loses count of its timers when one of several in a frame is cancelled.
    name: "RxJS's TestScheduler fails",
    excuses: 'everything',
    line: /crash Error: Expected a due immediate or interval/,
  },
];

/** The drop-in may differ only where RxJS overflows the stack, leaks, or loses a value or an error. */
export const dropInRules: Rule[] = [
  'using always releases',
  'debounceTime works on a synchronous scheduler',
  'rounds do not nest in their delay',
  'rounds do not nest in each other',
  'a cancelled task harms no other',
  'a value is fed back as a group ends',
  "one of share's reset functions throws",
  'a teardown throws',
  "RxJS's TestScheduler fails",
].map((name) => rules.find((rule) => rule.name === name)!);

/** Rebuilds the named operators for each subscription, in sight of their consumer. It adds no stage. */
function each(
  exports: Exports,
  names: string[],
  build: (create: Factory, values: unknown[], output: rxjs.Subscriber<unknown>) => Operator,
): Exports {
  const amend =
    (create: Factory): Factory =>
    (...values) =>
    (source) =>
      new rxjs.Observable((output) => void build(create, values, output)(source).subscribe(output));
  return Object.fromEntries(names.map((name) => [name, amend(exports[name])]));
}

/** `select`, but not called once `output` has closed. */
function unless(output: rxjs.Subscription, select: Selector, touch: () => void): Selector {
  return (...values) => {
    if (!output.closed) return select(...values);
    touch();
    return rxjs.NEVER;
  };
}

/** Passes the values of `source` through `next`. Unlike an operator, it leaves the order of teardowns alone. */
function intercept(
  source: Stream,
  next: (value: unknown, send: (value: unknown) => void, subscriber: rxjs.Subscriber<unknown>) => void,
): Stream {
  return new rxjs.Observable((subscriber) => {
    const send = subscriber.next.bind(subscriber);
    subscriber.next = (value) => (subscriber.closed ? undefined : next(value, send, subscriber));
    source.subscribe(subscriber);
  });
}

/** Makes streams that call `touch` when one is subscribed to before an earlier `subscribe` has returned. */
function nesting(touch: () => void): (input: rxjs.ObservableInput<unknown>) => Stream {
  let depth = 0;
  return (input) =>
    new rxjs.Observable((subscriber) => {
      if (depth++ > 0) touch();
      rxjs.from(input).subscribe(subscriber);
      depth--;
    });
}

function timeoutConfig(limit: unknown): { each?: number; first?: unknown; with?: Selector } {
  if (typeof limit === 'number') return { each: limit };
  return limit instanceof Date ? { first: limit } : (limit as object);
}
