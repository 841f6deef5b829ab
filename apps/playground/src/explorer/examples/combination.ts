import { example, LETTERS, NUMBERS } from './example';

const PAIR = ['A@100 B@400 C@700 |@850', '1@220 2@310 3@560 |@920'];
const SHORT_PAIR = ['A@100 B@250 |@400', '1@100 2@250 |@400'];
const FAILING_PAIR = ['A@100 B@250 #@400', '1@100 2@250 |@400'];

const withLateSubscriber = (operator: string): string =>
  `const shared = a.pipe(${operator});\n\nshared;\ntimer(480).pipe(switchMap(() => shared));`;

export const combination = [
  example(
    'combineLatest',
    'Emits the latest value of every stream whenever one emits.',
    'combineLatest([a, b]);',
    ...PAIR,
  ),
  example(
    'combineLatestAll',
    'Collects streams, and then combines their latest values.',
    'of(a, b).pipe(combineLatestAll());',
    ...PAIR,
  ),
  example(
    'combineLatestWith',
    'combineLatest as a step of a pipe.',
    'a.pipe(combineLatestWith(b));',
    ...PAIR,
  ),
  example('concat', 'Plays streams one after the other.', 'concat(a, b);', ...SHORT_PAIR),
  example(
    'concatWith',
    'Plays another stream when this one completes.',
    'a.pipe(concatWith(b));',
    ...SHORT_PAIR,
  ),
  example(
    'connect',
    'Uses one subscription to the source in several places.',
    'a.pipe(\n  connect((shared) => merge(shared, shared.pipe(map((n) => -n), delay(70)))),\n);',
    NUMBERS,
  ),
  example(
    'connectable',
    'Shares a source that starts when it is told to.',
    'const held = connectable(a);\nheld;\n\nawait sleep(200);\nheld.connect();',
    'A@100 B@250 C@400 |@600',
  ),
  example('endWith', 'Adds values before completion.', "a.pipe(endWith('end'));", LETTERS),
  example(
    'forkJoin',
    'Emits the last value of every stream when all have completed.',
    'forkJoin([a, b]);',
    ...PAIR,
  ),
  example('merge', 'Emits the values of all streams as they come.', 'merge(a, b);', ...PAIR),
  example('mergeWith', 'merge as a step of a pipe.', 'a.pipe(mergeWith(b));', ...PAIR),
  example(
    'onErrorResumeNext',
    'Plays streams in turn, whether they complete or fail.',
    'onErrorResumeNext(a, b);',
    ...FAILING_PAIR,
  ),
  example(
    'onErrorResumeNextWith',
    'onErrorResumeNext as a step of a pipe.',
    'a.pipe(onErrorResumeNextWith(b));',
    ...FAILING_PAIR,
  ),
  example(
    'partition',
    'Splits a stream in two by a test.',
    'const [odd, even] = partition(a, (n) => n % 2 === 1);\n\nodd;\neven;',
    NUMBERS,
  ),
  example('race', 'Follows the stream that emits first.', 'race(a, b);', ...PAIR),
  example('raceWith', 'race as a step of a pipe.', 'a.pipe(raceWith(b));', ...PAIR),
  example(
    'sequenceEqual',
    'Tells whether two streams emit the same values.',
    'a.pipe(sequenceEqual(b));',
    '1@100 2@300 3@500 |@600',
    '1@200 2@450 3@700 |@850',
  ),
  example(
    'share',
    'Gives all subscribers one run of the source. A late one joins midway.',
    withLateSubscriber('share()'),
    LETTERS,
  ),
  example(
    'shareReplay',
    'Shares the source, and replays recent values to a late subscriber.',
    withLateSubscriber('shareReplay(2)'),
    LETTERS,
  ),
  example('startWith', 'Adds values before the first.', 'a.pipe(startWith(0));', NUMBERS),
  example(
    'withLatestFrom',
    'Pairs each value with the latest of another stream.',
    'a.pipe(withLatestFrom(b));',
    ...PAIR,
  ),
  example('zip', 'Pairs the first values, then the second, and so on.', 'zip(a, b);', ...PAIR),
  example('zipAll', 'Collects streams, and then zips them.', 'of(a, b).pipe(zipAll());', ...PAIR),
  example('zipWith', 'zip as a step of a pipe.', 'a.pipe(zipWith(b));', ...PAIR),
];
