import { example, inRealTime, NUMBERS } from './example';

const withTask = (name: string, source: string): string =>
  `const source = '${source}';\nconst ${name} = task(new URL(\`data:text/javascript,\${source}\`));\n\n`;

export const runtime = [
  example(
    'animationFrames',
    'Emits before every frame, which is each 16 ms in virtual time.',
    'const elapsed = animationFrames().pipe(map((frame) => frame.elapsed));\n\na.pipe(withLatestFrom(elapsed));',
    'A@100 B@400 C@700 |@900',
  ),
  inRealTime(
    example(
      'fromFetch',
      'Makes a request for each subscriber, and aborts it on unsubscription.',
      "fromFetch('data:,mill%0Arace', { selector: (response) => response.body }).pipe(\n  lines(),\n);",
    ),
  ),
  inRealTime(
    example(
      'fromWorker',
      'Runs a generator on a thread.',
      `${withTask('doubling', 'export default function* (n) { for (;;) yield (n *= 2); }')}fromWorker(doubling, 1).pipe(take(4));`,
    ),
  ),
  example(
    'fuse',
    'Behaves like its operators in a row, and compiles them when they run hot.',
    'a.pipe(\n  fuse(filter((n) => n % 2 === 1), map((n) => n * 10)),\n);',
    NUMBERS,
  ),
  example(
    'lines',
    'Splits chunks of text or bytes into lines, wherever they are cut.',
    "a.pipe(\n  map((chunk) => String(chunk).replaceAll('/', '\\n')),\n  lines(),\n);",
    'mi@100 ll/ra@300 ce/wh@500 eel@700 |@900',
  ),
  example(
    'observeOn',
    'Delivers each event through a scheduler.',
    'a.pipe(observeOn(asyncScheduler, 70));',
    NUMBERS,
  ),
  inRealTime(
    example(
      'parallelMap',
      'Maps on a pool of threads, and keeps the order.',
      `${withTask('square', 'export default (n) => n * n')}range(2, 4).pipe(parallelMap(square));`,
    ),
  ),
  example(
    'pipeTo',
    'Writes to a stream, and waits while that is full.',
    'const slow = new WritableStream({\n  write: (n) => sleep(200).then(() => console.log(n)),\n});\n\nrange(1, 4).pipe(pipeTo(slow));',
  ),
  example(
    'scheduled',
    'Emits the items of an input through a scheduler.',
    "merge(scheduled(['later'], asapScheduler), of('now'));",
  ),
  example(
    'subscribeOn',
    'Subscribes through a scheduler.',
    'a.pipe(subscribeOn(asyncScheduler, 250));',
    'A@100 B@250 C@400 |@600',
  ),
  example(
    'toReadableStream',
    'Makes a web stream that pulls one value for each read.',
    'const doubled = new TransformStream({\n  transform: (n, output) => output.enqueue(n * 20),\n});\n\nfrom(toReadableStream(a).pipeThrough(doubled));',
    NUMBERS,
  ),
];
