import { BURSTS, example, LETTERS, TICKS } from './example';

const RUSH = 'A@40 B@120 C@200 D@280 E@360 F@440 |@540';
const OPENINGS = 'on@60 on@500 |@950';

export const backpressure = [
  example(
    'audit',
    'After a value, waits for a stream, and then emits the newest.',
    'a.pipe(audit(() => timer(180)));',
    BURSTS,
  ),
  example(
    'auditTime',
    'After a value, waits for a time, and then emits the newest.',
    'a.pipe(auditTime(180));',
    BURSTS,
  ),
  example(
    'buffer',
    'Emits a batch some time after its first value, or when a stream says so.',
    'a.pipe(buffer(180));',
    BURSTS,
  ),
  example('bufferCount', 'Emits batches of one size.', 'a.pipe(bufferCount(2));', LETTERS),
  example('bufferTime', 'Emits a batch for every period.', 'a.pipe(bufferTime(320));', LETTERS),
  example(
    'bufferToggle',
    'Collects values between openings and closings.',
    'a.pipe(bufferToggle(b, () => timer(250)));',
    LETTERS,
    OPENINGS,
  ),
  example(
    'bufferWhen',
    'Ends each batch when a stream of its own emits.',
    'a.pipe(bufferWhen(() => timer(320)));',
    LETTERS,
  ),
  example(
    'rateLimit',
    'Lets so many values through in any period, and loses none.',
    'a.pipe(rateLimit(2, 350));',
    RUSH,
  ),
  example(
    'sample',
    'Emits the newest unseen value, on a grid or when a stream emits.',
    'a.pipe(sample(b));',
    LETTERS,
    TICKS,
  ),
  example('sampleTime', 'Emits the newest unseen value of every period.', 'a.pipe(sampleTime(280));', BURSTS),
  example(
    'throttle',
    'Limits the rate, in one of four modes.',
    "a.pipe(throttle(200, 'lead'));\na.pipe(throttle(200, 'trail'));\na.pipe(throttle(200, 'both'));\na.pipe(throttle(200, 'responsive'));",
    'A@50 B@100 C@190 D@520 E@640 |@950',
  ),
  example('throttleFirst', 'RxJava’s name for throttle(ms).', 'a.pipe(throttleFirst(200));', BURSTS),
  example('throttleLast', 'RxJava’s name for sample(ms).', 'a.pipe(throttleLast(280));', BURSTS),
  example(
    'throttleTime',
    'Emits a value, and then nothing for a time.',
    'a.pipe(throttleTime(200));',
    BURSTS,
  ),
  example(
    'window',
    'Starts a new inner stream whenever another stream emits.',
    'a.pipe(window(b));',
    LETTERS,
    'x@320 y@620',
  ),
  example(
    'windowCount',
    'Splits the source into inner streams of one size.',
    'a.pipe(windowCount(2));',
    LETTERS,
  ),
  example('windowTime', 'Starts a new inner stream for every period.', 'a.pipe(windowTime(320));', LETTERS),
  example(
    'windowToggle',
    'Makes an inner stream between each opening and its closing.',
    'a.pipe(windowToggle(b, () => timer(250)));',
    LETTERS,
    OPENINGS,
  ),
  example(
    'windowWhen',
    'Ends each inner stream when a stream of its own emits.',
    'a.pipe(windowWhen(() => timer(320)));',
    LETTERS,
  ),
  example(
    'withBackpressure',
    'Bounds the queue before a slow consumer. Try drop, buffer and error too.',
    "const slowly = (job) => of(job).pipe(delay(260));\n\na.pipe(\n  withBackpressure({ strategy: 'sliding', bufferSize: 2, onDrop: console.log }),\n  concatMap(slowly, { highWaterMark: 0 }),\n);",
    RUSH,
  ),
];
