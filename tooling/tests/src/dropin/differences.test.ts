// The rows of the drop-in's table in docs/from-rxjs.md, each with what RxJS does and what the drop-in does.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

import { notesOfBoth } from './both';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.clearAllTimers();
  vi.useRealTimers();
});

const fail = () => {
  throw 'bad';
};

/** Pushes `1` into a subject that is piped through `step`, and answers the first value that comes out with `2`. */
function feedBack(rx, watch, step) {
  const source = new rx.Subject();
  let answers = 0;
  watch(
    source.pipe(
      step,
      rx.tap(() => answers++ || source.next(2)),
    ),
  );
  source.next(1);
  return source;
}

it.each([
  [
    'many synchronous rounds',
    (rx, { log }) => {
      let rounds = 0;
      const subscription = rx
        .defer(() => [rounds++])
        .pipe(rx.repeat(50_000))
        .subscribe({ error() {} });
      log(rounds === 50_000 && subscription.closed);
    },
    'false',
    'true',
  ],
  [
    'the stream factory of using throws',
    (rx, { log, watch }) => watch(rx.using(() => ({ unsubscribe: () => log('released') }), fail)),
    '# bad',
    '# bad released',
  ],
  [
    'feedback as a switchMap inner is torn down',
    (rx, { log }) => {
      const source = new rx.Subject();
      const live = new Set();
      const inner = (n) =>
        new rx.Observable(() => {
          live.add(n);
          return () => (live.delete(n), n === 1 && source.next(3));
        });
      source.pipe(rx.switchMap(inner)).subscribe();
      source.next(1);
      source.next(2);
      log(...live);
    },
    '3 2',
    '3',
  ],
  [
    'feedback as timeout emits',
    (rx, { watch }) => {
      const source = feedBack(rx, watch, rx.timeout(10));
      vi.advanceTimersByTime(5);
      source.next(3);
      vi.advanceTimersByTime(6);
    },
    '2 1 3 # TimeoutError',
    '2 1 3',
  ],
  [
    'connect() while connecting',
    (rx, { log }) => {
      let runs = 0;
      const shared = rx.connectable(new rx.Observable(() => void (runs++ || shared.connect())));
      shared.connect();
      log(runs);
    },
    '2',
    '1',
  ],
  [
    'feedback as bufferTime emits',
    (rx, { watch }) => {
      feedBack(rx, watch, rx.pipe(rx.bufferTime(10), rx.map(JSON.stringify)));
      vi.advanceTimersByTime(20);
    },
    '[1] []',
    '[1] [2]',
  ],
  [
    'debounceTime(0, queueScheduler)',
    (rx, { watch }) => watch(rx.concat([1, 2, 3], rx.NEVER).pipe(rx.debounceTime(0, rx.queueScheduler))),
    '',
    '1 2 3',
  ],
  [
    'expand with a limit and a scheduler',
    (rx, { watch }) => {
      watch(rx.of(1, 2).pipe(rx.expand((n) => rx.timer(n).pipe(rx.ignoreElements()), 1, rx.asyncScheduler)));
      vi.advanceTimersByTime(20);
    },
    '1 |',
    '1 2 |',
  ],
  [
    'a reset function of share throws',
    (rx, { log, watch }) => (watch(rx.of(1).pipe(rx.share({ resetOnComplete: fail }))), log('end')),
    '1 end',
    '1 | end',
  ],
  [
    'a teardown throws',
    (rx, { watch, attempt }) => {
      const source = new rx.Subject();
      watch(source.pipe(rx.take(1), rx.finalize(fail)));
      attempt(() => (source.next(1), 'quiet'));
    },
    '1 | quiet',
    '1 | threw UnsubscriptionError',
  ],
])('differs from RxJS: %s', async (_, scenario, theirs, ours) => {
  expect(await notesOfBoth(scenario)).toEqual([theirs, ours]);
});
