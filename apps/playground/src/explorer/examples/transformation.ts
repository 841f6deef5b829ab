import { example, LETTERS, NUMBERS } from './example';

const UNSORTED = '4@100 9@250 2@400 7@550 5@700 |@900';
const SPARSE = 'A@100 B@400 C@650 |@900';

export const transformation = [
  example('count', 'Emits the number of values on completion.', 'a.pipe(count());', LETTERS),
  example('delay', 'Moves every value later by the same time.', 'a.pipe(delay(120));', LETTERS),
  example(
    'delayWhen',
    'Holds each value until a stream of its own emits.',
    'a.pipe(delayWhen((n) => timer(n * 100)));',
    '5@100 1@250 3@400 |@900',
  ),
  example(
    'dematerialize',
    'Turns notifications back into events.',
    "a.pipe(\n  map((value) => (value < 3 ? { kind: 'N', value } : { kind: 'C' })),\n  dematerialize(),\n);",
    '1@100 2@400 3@700 |@900',
  ),
  example(
    'finalize',
    'Calls a function when the stream ends or is unsubscribed.',
    "a.pipe(\n  finalize(() => console.log('closed')),\n  take(3),\n);",
    LETTERS,
  ),
  example(
    'groupBy',
    'Splits a stream into one stream for each key.',
    "a.pipe(groupBy((n) => (n % 2 ? 'odd' : 'even')));",
    NUMBERS,
  ),
  example('map', 'Applies a function to each value.', 'a.pipe(map((n) => n * 10));', NUMBERS),
  example(
    'materialize',
    'Turns every event into a value, errors too.',
    'a.pipe(\n  materialize(),\n  map((event) => event.kind),\n);',
    'A@150 B@400 #@700',
  ),
  example('max', 'Emits the largest value on completion.', 'a.pipe(max());', UNSORTED),
  example('min', 'Emits the smallest value on completion.', 'a.pipe(min());', UNSORTED),
  example('pairwise', 'Emits each value with the one before it.', 'a.pipe(pairwise());', LETTERS),
  example(
    'reduce',
    'Folds all values into one, and emits it on completion.',
    'a.pipe(reduce((sum, n) => sum + n, 0));',
    NUMBERS,
  ),
  example('scan', 'Emits the running total of a fold.', 'a.pipe(scan((sum, n) => sum + n, 100));', NUMBERS),
  example(
    'tap',
    'Runs a side effect, and passes the value on.',
    "a.pipe(tap((letter) => console.log('saw', letter)));",
    LETTERS,
  ),
  example(
    'timeInterval',
    'Adds the time since the value before.',
    'a.pipe(\n  timeInterval(),\n  map(({ interval }) => `+${interval}`),\n);',
    SPARSE,
  ),
  example(
    'timeout',
    'Fails, or switches, when the source is silent for too long.',
    "a.pipe(timeout({ each: 250, with: () => of('late') }));",
    'A@100 B@300 C@700 |@900',
  ),
  example(
    'timestamp',
    'Adds the time of arrival.',
    'a.pipe(\n  timestamp(),\n  map(({ value, timestamp }) => `${value}@${timestamp}`),\n);',
    SPARSE,
  ),
  example('toArray', 'Emits all values as one array on completion.', 'a.pipe(toArray());', LETTERS),
];
