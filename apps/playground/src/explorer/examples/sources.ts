import { example } from './example';

export const sources = [
  example(
    'defer',
    'Makes a new stream for each subscriber.',
    'let attempt = 0;\n\ndefer(() => of(++attempt)).pipe(repeat({ count: 4, delay: 250 }));',
  ),
  example(
    'from',
    'Takes an array, an iterable, a promise or another library’s stream.',
    'async function* pages() {\n  for (const page of [1, 2, 3]) yield sleep(250).then(() => page);\n}\n\nfrom(pages());',
  ),
  example(
    'fromEvent',
    'Emits the events of a target.',
    "const target = new EventTarget();\na.subscribe((detail) => target.dispatchEvent(new CustomEvent('key', { detail })));\n\nfromEvent(target, 'key', (event) => event.detail);",
    'A@150 B@400 C@750',
  ),
  example(
    'generate',
    'A for loop as a stream.',
    'generate({ initialState: 1, condition: (n) => n < 20, iterate: (n) => n * 3 });',
  ),
  example('interval', 'Counts up, once for every period.', 'interval(150);'),
  example('of', 'Emits its arguments at once.', "of('A', 'B', 'C');"),
  example(
    'range',
    'Counts up as fast as its consumer allows.',
    'range(1, Infinity).pipe(\n  concatMap((n) => of(n).pipe(delay(180)), { highWaterMark: 0 }),\n);',
  ),
  example(
    'throwError',
    'Fails at once.',
    "concat(a, throwError(() => new Error('no more')));",
    'A@150 B@400 |@600',
  ),
  example('timer', 'Emits after a delay, and then for every period if it has one.', 'timer(400, 150);'),
];
