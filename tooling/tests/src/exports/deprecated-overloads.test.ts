import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { expect, it } from 'vitest';

import { declarationsOf } from './declarations';

const context = { limit: 1 };
const pair = (a, b) => [a, b];

function isAbove(value) {
  return value > this.limit;
}

function everyFormOf(join, { concat, of }) {
  const [a, b] = [of(1, 2), of(3, 4)];
  const list = (...values) => ({ values });
  return concat(
    join(),
    join(a),
    join(a, b),
    join(a, list),
    join(a, b, list),
    join([1, 2], [3]),
    join(a, 'xy', list),
    join({ length: 1, 0: 'like an array' }, b),
    join({ a, b }, list),
  );
}

/** Each calls a deprecated overload of the function that names it, in either library. */
const supported = {
  combineLatest: (rx) => everyFormOf(rx.combineLatest, rx),
  every: (rx) => rx.of(2, 3).pipe(rx.every(isAbove, context)),
  expand: (rx) => rx.of(1).pipe(rx.expand((n) => (n < 3 ? [n + 1] : []), 1, rx.queueScheduler)),
  find: (rx) => rx.of(1, 2).pipe(rx.find(isAbove, context)),
  findIndex: (rx) => rx.of(1, 2).pipe(rx.findIndex(isAbove, context)),
  forkJoin: (rx) => everyFormOf(rx.forkJoin, rx),
  from: (rx) => rx.from([1, 2], rx.queueScheduler),
  fromEvent: (rx) => rx.fromEvent({ addListener: (_, send) => send(1), removeListener() {} }, 'tick'),
  generate: (rx) =>
    rx.generate(
      0,
      (n) => n < 2,
      (n) => n + 1,
      rx.queueScheduler,
    ),
  merge: (rx) => rx.merge([1], [2], 1, rx.queueScheduler),
  mergeMap: (rx) => rx.of(1, 2).pipe(rx.mergeMap((n) => rx.NEVER.pipe(rx.startWith(n)), undefined, 1)),
  of: (rx) => rx.of(1, 2, rx.queueScheduler),
  partition: (rx) => rx.concat(...rx.partition([1, 2], isAbove, context)),
  range: (rx) => rx.range(1, 2, rx.queueScheduler),
  tap: (rx) =>
    new rx.Observable((subscriber) => {
      const note = (name) => () => subscriber.next(name);
      rx.of(1)
        .pipe(rx.tap(note('next'), null, note('complete')))
        .subscribe();
      rx.throwError(() => 'bad')
        .pipe(rx.tap(null, note('error')))
        .subscribe({ error() {} });
    }),
  throwError: (rx) => rx.throwError('bad'),
  timer: (rx) => rx.timer(0, undefined, rx.queueScheduler),
};

const { asyncScheduler, of } = millrace;

/** The function, its arguments, and what the error must tell the user to write. */
const rejected = [
  ['combineLatest', [of(1), of(2), asyncScheduler], 'observeOn'],
  ['combineLatest', [[of(1)], asyncScheduler], 'observeOn'],
  ['combineLatest', [[of(1)], pair, asyncScheduler], 'observeOn'],
  ['concatMap', [of, pair], 'map()'],
  ['delayWhen', [of, of(1)], 'concatMap'],
  ['endWith', [1, asyncScheduler], 'observeOn'],
  ['exhaustMap', [of, pair], 'map()'],
  ['groupBy', [String, String], '{ element, duration, connector }'],
  ['groupBy', [String, undefined, of], '{ element, duration, connector }'],
  ['mergeMap', [of, pair], 'map()'],
  ['startWith', [1, asyncScheduler], 'observeOn'],
  ['switchMap', [of, pair], 'map()'],
  ['throwError', [String, asyncScheduler], 'observeOn'],
];

/** Their `thisArg` is a type error, and unchecked at run time to keep the smallest bundles small. */
const unchecked = ['filter', 'map'];

function eventsOf(stream) {
  const events = [];
  stream
    .subscribe({
      next: (value) => events.push(value),
      error: (error) => events.push({ error }),
      complete: () => events.push('|'),
    })
    .unsubscribe();
  return events;
}

it.each(Object.entries(supported))('runs the deprecated form of %s as RxJS does', (_, build) => {
  const expected = eventsOf(build(rxjs));
  expect(expected).not.toEqual([]);
  expect(eventsOf(build(millrace))).toEqual(expected);
});

it.each(rejected)('rejects a deprecated form of %s, and says what to write (%#)', (name, values, remedy) => {
  const call = () => millrace[name](...values);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`${name}: `);
  expect(call).toThrow(remedy);
});

it('covers every function that has a deprecated overload', () => {
  const covered = new Set([...Object.keys(supported), ...rejected.map(([name]) => name), ...unchecked]);
  const expected = declarationsOf('rxjs').index.filter((declared) => declared.hasDeprecatedOverload);
  expect([...covered].sort()).toEqual(expected.map(({ name }) => name).sort());
});
