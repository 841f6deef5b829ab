import { example } from './example';

const OUTER_AND_INNER = ['A@50 B@230 C@620 |@750', '1@80 2@160 3@240 |@290'];
const AMOUNTS = '1@100 2@200 3@600 |@800';
const FAILING = 'A@80 B@160 #@240';
const BRIEF = 'A@80 B@160 |@240';

const flattened = (operator: string): string =>
  `a.pipe(\n  ${operator}((letter) => b.pipe(map((n) => letter + n))),\n);`;
const nested = (operator: string): string =>
  `a.pipe(\n  map((letter) => b.pipe(map((n) => letter + n))),\n  ${operator}(),\n);`;
const folded = (operator: string): string =>
  `a.pipe(\n  ${operator}((sum, n) => of(sum + n).pipe(delay(150)), 10),\n);`;

export const higherOrder = [
  example(
    'catchError',
    'Replaces a failed stream with another.',
    'a.pipe(catchError(() => b));',
    'A@100 B@250 #@400',
    '1@100 2@250 |@400',
  ),
  example('concatAll', 'Plays inner streams one after the other.', nested('concatAll'), ...OUTER_AND_INNER),
  example(
    'concatMap',
    'Maps each value to a stream, and plays them in turn.',
    flattened('concatMap'),
    ...OUTER_AND_INNER,
  ),
  example(
    'exhaustAll',
    'Ignores new inner streams while one is running.',
    nested('exhaustAll'),
    ...OUTER_AND_INNER,
  ),
  example(
    'exhaustMap',
    'Maps a value to a stream, and ignores others until that ends.',
    flattened('exhaustMap'),
    ...OUTER_AND_INNER,
  ),
  example(
    'expand',
    'Feeds every result back in.',
    'a.pipe(\n  expand((n) => (n < 16 ? of(n * 2).pipe(delay(150)) : EMPTY)),\n);',
    '1@100 |@300',
  ),
  example('flatMap', 'Another name for mergeMap.', flattened('flatMap'), ...OUTER_AND_INNER),
  example('mergeAll', 'Runs all inner streams at once.', nested('mergeAll'), ...OUTER_AND_INNER),
  example(
    'mergeMap',
    'Maps each value to a stream, and runs them all at once.',
    flattened('mergeMap'),
    ...OUTER_AND_INNER,
  ),
  example('mergeScan', 'A scan whose step returns a stream.', folded('mergeScan'), AMOUNTS),
  example(
    'repeat',
    'Subscribes again when the source completes.',
    'a.pipe(repeat({ count: 3, delay: 80 }));',
    BRIEF,
  ),
  example(
    'repeatWhen',
    'Subscribes again when a stream of completions emits.',
    'a.pipe(repeatWhen((ends) => ends.pipe(delay(200), take(1))));',
    BRIEF,
  ),
  example(
    'retry',
    'Subscribes again when the source fails.',
    'a.pipe(retry({ count: 2, delay: 80 }));',
    FAILING,
  ),
  example(
    'retryWhen',
    'Subscribes again when a stream of errors emits.',
    'a.pipe(retryWhen((errors) => errors.pipe(delay(150))));',
    FAILING,
  ),
  example('switchAll', 'Follows only the newest inner stream.', nested('switchAll'), ...OUTER_AND_INNER),
  example(
    'switchMap',
    'Maps each value to a stream, and cancels the one before.',
    flattened('switchMap'),
    ...OUTER_AND_INNER,
  ),
  example(
    'switchScan',
    'A scan whose step returns a stream, and cancels the one before.',
    folded('switchScan'),
    AMOUNTS,
  ),
];
