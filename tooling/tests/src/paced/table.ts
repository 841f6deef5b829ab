// The pieces of programs. `$name` is a hole, which programs.ts fills. Every stream is one of numbers.
// Arguments are chosen so that most results do not depend on when a source is read.

import type { Facts, Traits } from './facts';

export interface Family extends Traits {
  /** How often each form is drawn. A family that few inputs suit is drawn more often. */
  readonly weight?: number;
  readonly forms: readonly string[];
}

const timed = { instant: false };
const pushing = { waits: false };
const unordered = { ordered: false };
const failing = { fails: true };
const live = { ...timed, ...pushing, hot: true };

export const collections = [
  'from(list($length))',
  'range(0, $length)',
  'from(new Set(list($length)))',
  'of(1, 2, 3)',
];

const instantSources = [
  ...collections,
  'of(7)',
  'from(Promise.resolve(7))',
  'from(generator($length))',
  'from(asyncGenerator($length))',
  'defer(() => nodeStream($length))',
  'defer(() => webStream($length))',
];

const timedSources = [
  'from(save(7))',
  'from(asyncGenerator($length, { burst: $burst }))',
  'defer(() => nodeStream($length, { burst: $burst }))',
  'defer(() => webStream($length, { burst: $burst }))',
];

/** Second inputs, which may be subscribed to at any time. */
export const others = [...instantSources, ...timedSources];

export const sources: Family[] = [
  { weight: 3, forms: instantSources },
  { weight: 2, gives: timed, forms: timedSources },
  { gives: { hot: true }, forms: ['from(emptiedList($length))'] },
  { weight: 3, gives: { ...timed, ...pushing }, forms: ['defer(() => subject($length, { burst: $burst }))'] },
  { weight: 4, gives: live, forms: ['subject($length, { burst: $burst })'] },
  {
    gives: live,
    forms: [
      'concat($collection, subject($length, { burst: $burst }))',
      'concat(generator($length), subject($length, { burst: $burst }))',
      'concat($collection.pipe(map((x) => -x)), subject($length, { burst: $burst }))',
      'subject($length, { burst: $burst }).pipe(timeout(20))',
      // Each value has settled before the next one comes.
      'subject($length, { burst: 1 }).pipe($switch(async (x) => x))',
      'subject($length, { burst: 1 }).pipe($switch(save))',
      'timer(0, 100).pipe(take(3), $switch(async () => list($count)), concatAll())',
    ],
  },
  {
    gives: failing,
    forms: [
      'defer(async () => fail())',
      'from(generator($length, { fails: true }))',
      'from(asyncGenerator($length, { fails: true }))',
    ],
  },
  {
    gives: { ...failing, ...timed },
    forms: ['defer(() => webStream($length, { burst: $burst, fails: true }))'],
  },
  { weight: 2, gives: { ...failing, ...live }, forms: ['subject($length, { burst: $burst, fails: true })'] },
];

const whole = ({ extent }: Facts): boolean => extent === 'all';
const exact = (input: Facts): boolean => whole(input) && input.ordered;
const inexact = (input: Facts): boolean => !exact(input);
const fails = (input: Facts): boolean => input.fails;
const completes = (input: Facts): boolean => !input.fails;
const cold = ({ hot }: Facts): boolean => !hot;
const waits = (input: Facts): boolean => input.waits;
const pushes = (input: Facts): boolean => !input.waits;
const instant = (input: Facts): boolean => input.instant;

/** The facts of a stream that has at most one value. */
const single = { ordered: true, growth: 1 };

const plain: Family[] = [
  { forms: ['map((x) => x + 1)', 'filter((x) => x % 3 !== 1)', 'takeUntil(NEVER)'] },
  { needs: [exact], forms: ['scan(digest, 0)', 'skip($count)', 'takeLast($count)'] },
  { weight: 3, needs: [exact], forms: ['take($count)'] },
  {
    needs: [inexact, completes],
    loses: { excuse: 'interleaving', extent: 'prefix', whole: '' },
    forms: ['take($count)'],
  },
  { needs: [exact], gives: single, forms: ['reduce(digest, 0)', 'last(null, -1)'] },
  { weight: 2, needs: [whole], gives: single, forms: ['reduce(sum, 0)'] },
  { needs: [whole], forms: ['toArray(), concatAll()'] },
];

const queues: Family[] = [
  {
    weight: 2,
    holds: true,
    forms: ['concatMap(async (x) => x)', 'concatMap((x) => of(x))', 'mergeMap(async (x) => x)'],
  },
  {
    holds: true,
    growth: 2,
    forms: ['concatMap((x) => [x, -x])', 'concatMap((x) => (x % 200 ? [x] : generator(200)))'],
  },
  { weight: 5, holds: true, gives: timed, forms: ['concatMap(save)'] },
  { weight: 2, holds: true, gives: timed, forms: ['mergeMap(save, $few)', 'delay(5)'] },
  {
    holds: true,
    gives: { ...timed, ...unordered },
    forms: ['mergeMap(saveUnevenly, $few)', 'delayWhen((x) => saveUnevenly(x))'],
  },
  { holds: true, gives: unordered, growth: 2, forms: ['mergeMap((x) => of(x, -x))'] },
  { forms: ['observeOn(asapScheduler)'] },
  { weight: 2, gives: timed, forms: ['observeOn(asyncScheduler)'] },
  {
    holds: true,
    gives: unordered,
    growth: 3,
    forms: [
      'expand((x) => (x % 3 > 0 ? of(x - 1) : EMPTY))',
      'expand((x) => (x % 3 > 0 ? of(x - 1, -x).pipe(switchMap((y) => of(y))) : EMPTY))',
      'expand((x) => from(Promise.resolve(x - 1)).pipe(filter(() => x % 3 > 0)), $few)',
    ],
  },
];

const races: Family[] = [
  {
    holds: true,
    gives: pushing,
    forms: [
      'mergeMap((x) => race(Promise.resolve(x), timer(20)))',
      'mergeMap((x) => race(of(x), timer(20)))',
      'mergeMap((x) => from(Promise.resolve(x)).pipe(takeUntil(timer(20))), $few)',
      'mergeMap((x) => of(x, 1).pipe(reduce(sum), takeUntil(timer(20))))',
    ],
  },
  {
    holds: true,
    gives: { ...timed, ...pushing },
    forms: [
      'concatMap((x) => race(timer(20), save(x)))',
      'mergeMap((x) => from(save(x)).pipe(timeout(20)), $few)',
      'mergeMap((x) => from(save(x)).pipe(takeUntil(timer(20))))',
    ],
  },
  {
    weight: 3,
    needs: [instant],
    gives: pushing,
    forms: ['raceWith(timer(20))', '(s) => race(asyncGenerator(3, { burst: 1 }), s)', 'timeout(20)'],
  },
  {
    weight: 2,
    needs: [instant, whole],
    gives: { ...single, ...pushing },
    forms: ['reduce(sum, 0), takeUntil(timer(20))'],
  },
  {
    needs: [completes],
    gives: pushing,
    loses: { excuse: 'stopping', extent: 'prefix', whole: '' },
    forms: ['takeUntil(timer($count))'],
  },
];

const switches: Family[] = [
  { weight: 2, gives: pushing, forms: ['$switch((x) => of(x))'] },
  {
    weight: 4,
    needs: [waits],
    growth: 2,
    forms: ['$switch((x) => of(x, -x))', '$switch((x) => (x % 128 ? [x] : list(128)))'],
  },
  {
    needs: [pushes],
    growth: 2,
    loses: { excuse: 'switching', extent: 'some' },
    forms: ['$switch((x) => of(x, -x))'],
  },
  {
    gives: pushing,
    growth: 2,
    loses: { excuse: 'switching', extent: 'some' },
    forms: ['$switch((x) => (x % 200 ? [x] : generator(200)))'],
  },
  {
    gives: { ...timed, ...pushing },
    loses: { excuse: 'timing', extent: 'some', whole: '' },
    forms: ['$switch(save)', '$limiter(4)'],
  },
];

const batches: Family[] = [
  { needs: [exact], forms: ['bufferCount($size), map((batch) => batch.reduce(digest, 0))'] },
  { needs: [exact], holds: true, growth: 2, forms: ['bufferCount(4, 2), concatAll()'] },
  { needs: [exact], holds: true, forms: ['windowCount($size), concatMap((w) => w.pipe(reduce(digest, 0)))'] },
  {
    holds: true,
    forms: [
      'bufferCount($size), concatAll()',
      'bufferTime(10), concatAll()',
      'windowCount($size), concatAll()',
      'windowTime(10), concatAll()',
    ],
  },
  {
    holds: true,
    gives: { ...timed, ...unordered },
    forms: ['windowCount($size), mergeMap((w) => w.pipe(concatMap(save)))'],
  },
];

const joins: Family[] = [
  { forms: ['startWith(-1, -2)', '(s) => concat($collection, s)'] },
  { needs: [cold], gives: timed, forms: ['(s) => concat($other, s)'] },
  { appends: true, gives: timed, forms: ['concatWith($other)'] },
  { weight: 2, holds: true, gives: { ...timed, ...unordered }, forms: ['mergeWith($other)'] },
  {
    holds: true,
    gives: { ...live, ...unordered },
    forms: ['mergeWith(subject($length, { burst: $burst }))'],
  },
  {
    weight: 2,
    needs: [exact, completes],
    gives: timed,
    forms: ['zipWith($other), map(([x, y]) => digest(x, y))'],
  },
  { holds: true, gives: { ...timed, ...pushing }, forms: ['zipWith(interval(2)), map(([x]) => x)'] },
];

const diamonds: Family[] = [
  {
    holds: true,
    gives: { ...timed, ...unordered },
    growth: 2,
    forms: ['connect((s) => merge(s.pipe($branch), s.pipe($branch)))'],
  },
  {
    needs: [exact],
    holds: true,
    gives: timed,
    forms: [
      'connect((s) => zip(s.pipe($branch), s.pipe($branch))), map(([x, y]) => digest(x, y))',
      'connect((s) => zip(s, s.pipe(skip($count)))), map(([x, y]) => digest(x, y))',
      'connect((s) => forkJoin([s.pipe(count()), s.pipe($branch)])), map(([x, y]) => digest(x, y))',
      'connect((s) => s.pipe(buffer(s.pipe(filter((x) => x % 7 === 0))))), map((batch) => batch.reduce(digest, 0))',
    ],
  },
  { needs: [exact], gives: pushing, forms: ['connect((s) => s.pipe(takeUntil(s.pipe(skip($count)))))'] },
  // `subscribeOn` lets both branches subscribe before the first value.
  {
    weight: 2,
    needs: [cold],
    holds: true,
    gives: { ...timed, ...pushing, ...unordered },
    growth: 2,
    forms: ['subscribeOn(asyncScheduler), $share, (s) => merge(s.pipe($branch), s.pipe($branch))'],
  },
  {
    weight: 2,
    needs: [cold, exact],
    holds: true,
    gives: { ...timed, ...pushing },
    forms: [
      'subscribeOn(asyncScheduler), $share, (s) => zip(s.pipe($branch), s.pipe($branch)), map(([x, y]) => digest(x, y))',
    ],
  },
];

const groups: Family[] = [
  {
    holds: true,
    gives: { ...timed, ...unordered },
    forms: [
      'groupBy((x) => x % $size), mergeMap((g) => g.pipe($branch))',
      'groupBy((x) => x % $few), mergeMap((g) => concat(of(-1, -2), g))',
      'connect((s) => s.pipe(groupBy((x) => x % $size))), mergeAll()',
      // More groups than slots. What a group that had to queue still holds is left out of the result.
      'groupBy((x) => x % $size), mergeMap((g) => g.pipe(count(), map(() => g.key)), $few)',
      'connect((s) => s.pipe(groupBy((x) => x % $size))), mergeMap((g) => g.pipe(count(), map(() => g.key)), $few)',
    ],
  },
  {
    needs: [exact],
    holds: true,
    gives: { ...timed, ...unordered },
    forms: [
      'groupBy((x) => x % $few), mergeMap((g) => g.pipe($branch, scan(digest, 0)))',
      'groupBy((x) => x % $size), mergeMap((g) => g.pipe(reduce(digest, 0)))',
    ],
  },
];

const errors: Family[] = [
  { weight: 2, needs: [exact], gives: failing, forms: ['map((x, i) => (i === $count ? fail() : x))'] },
  {
    needs: [exact],
    holds: true,
    gives: { ...failing, ...timed },
    forms: ['concatMap((x, i) => save(x).then(() => (i === $count ? fail() : x)))'],
  },
  { gives: failing, forms: ['concatWith(defer(fail))'] },
  {
    weight: 8,
    needs: [fails],
    appends: true,
    gives: { fails: false, ...timed },
    forms: ['catchError(() => of(-1))', 'catchError(() => $other)'],
  },
  {
    weight: 5,
    needs: [fails, cold],
    appends: true,
    gives: timed,
    growth: 2,
    forms: ['retry(1)', 'retry({ count: 1, delay: 5 })'],
  },
];

/** A case shrinks towards the first. */
export const steps = [plain, queues, races, switches, batches, joins, diamonds, groups, errors].flat();

/** One side of a diamond. Each keeps its values in order. */
export const branches = [
  'map((x) => -x)',
  'filter((x) => x % 4 === 0)',
  'concatMap(save)',
  'concatMap(async (x) => x)',
  'delay(5)',
  'observeOn(asyncScheduler)',
];

export const consumers = [
  'consume.subscribe(STREAM)',
  'consume.forAwait(STREAM, { pace: $pace })',
  'consume.forAwait(STREAM, { pace: $pace, limit: $size })',
  'consume.forAwaitWindows(STREAM, { pace: $pace, size: $size$limit })',
  'consume.forEach(STREAM, { pace: $pace$limit })',
  'consume.pipeToNode(STREAM, { pace: $pace, size: $few })',
  'consume.pipeToWeb(STREAM, { pace: $pace, size: $few })',
];
