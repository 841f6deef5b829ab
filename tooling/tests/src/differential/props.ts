import type * as Rx from 'rxjs';
import type { RunHelpers, TestScheduler } from 'rxjs/testing';

/** Either library. Millrace is used through RxJS's types, which is the point. */
export type Library = typeof Rx;

type Stream = Rx.Observable<unknown>;
type Callback = (...values: unknown[]) => unknown;

export interface Stage {
  readonly library: Library;
  readonly scheduler: TestScheduler;
  readonly helpers: RunHelpers;
  readonly log: (event: string) => void;
}

/** How often a program may go round before its loop is starved, so that every program ends. */
const ROUNDS = 6;

/** The sources, callbacks and subscribers that programs are made of. Each logs all that happens to it. */
export function propsFor({ library, scheduler, helpers, log }: Stage): Record<string, unknown> {
  const { Observable, NEVER, defer, isObservable } = library;
  const counts = new Map<string, number>();

  function label(kind: string): string {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return `${kind}${counts.get(kind)}`;
  }

  /** RxJS passes some callbacks its source, and Millrace passes projections a signal. Neither is compared. */
  function isData(value: unknown, index: number): boolean {
    return index === 0 || !(isObservable(value) || (value instanceof Object && 'signal' in value));
  }

  function show(value: unknown): string {
    if (isObservable(value)) return 'key' in value ? `group ${show(value.key)}` : 'stream';
    if (Array.isArray(value)) return `[${value.map(show).join()}]`;
    if (value instanceof Error) return `${value.name}${'info' in value ? show(value.info) : ''}`;
    if (!(value instanceof Object)) return String(value);
    const fields = Object.entries(value).filter(([key, field]) => key !== 'hasValue' && field !== undefined);
    return `{${fields
      .map(([key, field]) => `${key}:${show(field)}`)
      .sort()
      .join()}}`;
  }

  /** A small number that depends on all of `values`. */
  function digest(values: unknown[]): number {
    let hash = 0;
    for (const character of show(values)) hash = (hash * 31 + character.charCodeAt(0)) % 1009;
    return hash % 3;
  }

  function spy(
    kind: string,
    answer: (values: unknown[], calls: number) => unknown,
    fault?: number,
  ): Callback {
    const name = label(kind);
    let calls = 0;
    return (...all) => {
      const values = all.filter(isData);
      log(`call ${name} ${show(values)}`);
      if (++calls !== fault) return answer(values, calls);
      log(`throw ${name}`);
      throw Object.assign(new Error(), { name });
    };
  }

  function inTurn(kind: string, choices: unknown[], fault?: number): Callback {
    return spy(kind, (_, calls) => (calls > ROUNDS ? NEVER : choices[(calls - 1) % choices.length]), fault);
  }

  function logged(kind: string, produce: (subscriber: Rx.Subscriber<unknown>) => unknown): Stream {
    const name = label(kind);
    return new Observable((subscriber) => {
      const id = label(`${name}.`);
      log(`subscribe ${id}`);
      produce(subscriber);
      return () => log(`teardown ${id}`);
    });
  }

  const values = { 1: 1, 2: 2, 3: 3 };
  const at = (frame: number, work: () => void): unknown => scheduler.schedule(work, frame);

  function emitter(marbles: string): Record<'on' | 'off', (event: string, listener: Callback) => void> {
    const name = label('emitter');
    const listeners = new Set<Callback>();
    helpers.hot(marbles, values).subscribe({
      next: (value) => [...listeners].forEach((listener) => (value === 3 ? listener(3, 4) : listener(value))),
      error: library.noop,
    });
    return {
      on: (_, listener) => (log(`subscribe ${name}`), void listeners.add(listener)),
      off: (_, listener) => (log(`teardown ${name}`), void listeners.delete(listener)),
    };
  }

  /** Subscribes to `stream`, and to the windows and groups in it, as a part of `all`. */
  function follow(stream: Stream, name: string, all: Rx.Subscription): void {
    all.add(
      stream.subscribe({
        next(value) {
          log(`next ${name} ${show(value)}`);
          if (isObservable(value) && name.length < 6) follow(value, label(`${name}.`), all);
        },
        error: (error) => log(`error ${name} ${show(error)}`),
        complete: () => log(`complete ${name}`),
      }),
    );
  }

  const answers: Record<string, (values: unknown[]) => unknown> = {
    project: digest,
    test: (values) => digest(values) > 0,
    compare: (values) => digest(values) - 1,
    effect: () => undefined,
    cleanup: () => undefined,
    error: () => 'made',
    notification: (values) => ({ kind: 'NNECN'[digest(values) + digest([values])], value: 1, error: 'sent' }),
    below: ([state]) => Number(state) < 3,
    increment: ([state]) => Number(state) + 1,
  };

  return {
    testScheduler: scheduler,
    emitter,
    call: Object.fromEntries(
      Object.entries(answers).map(([kind, answer]) => [kind, (fault?: number) => spy(kind, answer, fault)]),
    ),
    inners: inTurn.bind(undefined, 'inner'),
    resets: inTurn.bind(undefined, 'reset'),
    cold(marbles: string) {
      const source = helpers.cold(marbles, values);
      return logged('cold', (subscriber) => source.subscribe(subscriber));
    },
    hot(marbles: string) {
      const source = helpers.hot(marbles, values);
      return logged('hot', (subscriber) => source.subscribe(subscriber));
    },
    sync: (marbles: string) =>
      logged('sync', (subscriber) => {
        for (const event of marbles) {
          if (subscriber.closed) return;
          if (event === '|') subscriber.complete();
          else if (event === '#') subscriber.error('error');
          else if (event in values) subscriber.next(Number(event));
        }
      }),
    iterable(marbles: string) {
      const name = label('iterable');
      return {
        *[Symbol.iterator]() {
          for (const event of marbles) {
            if (event === '#') throw Object.assign(new Error(), { name });
            if (!(event in values)) continue;
            log(`pull ${name}`);
            yield Number(event);
          }
        },
      };
    },
    fed(subject: Rx.Subject<number>, marbles: string) {
      helpers.hot(marbles, values).subscribe(subject);
      return subject;
    },
    handlers(marbles: string) {
      const { on, off } = emitter(marbles);
      return [on.bind(undefined, 'tick'), off.bind(undefined, 'tick')];
    },
    answer(delay: number, ...results: unknown[]) {
      const called = spy('answer', library.noop);
      return (...all: unknown[]) => {
        const callback = all.pop() as Callback;
        called(...all);
        if (delay === 0) callback(...results);
        else at(delay, () => callback(...results));
      };
    },
    resource() {
      const release = spy('release', library.noop);
      return spy('open', () => ({ unsubscribe: () => release() }));
    },
    connectAt(frame: number, stream: Rx.Connectable<unknown>) {
      at(frame, () => {
        const connection = stream.connect();
        at(8, () => connection.unsubscribe());
      });
      return stream;
    },
    /** Applies `step`, and answers its first two values by pushing into its source. */
    echo: (step: (source: Stream) => Stream, event: 'next' | 'error' | 'complete') => (source: Stream) =>
      defer(() => {
        let inlet: Rx.Subscriber<unknown> | undefined;
        let answers = 0;
        const open = new Observable((subscriber) => void source.subscribe((inlet = subscriber)));
        return library.tap(() => answers++ < 2 && inlet?.[event](4))(step(open));
      }),
    fewTimes() {
      let times = 0;
      return (source: Stream) => defer(() => (++times > ROUNDS ? NEVER : source));
    },
    watch(stream: Stream, ...spans: [number, number][]) {
      for (const [from, to] of spans) {
        const name = label('out');
        const all = new library.Subscription();
        at(from, () => follow(stream, name, all));
        at(to, () => {
          log(`leave ${name}`);
          all.unsubscribe();
        });
      }
    },
  };
}
