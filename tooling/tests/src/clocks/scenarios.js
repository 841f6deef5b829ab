// What must hold under every tool's fake timers. It imports no runner, so that each can run it.
import {
  animationFrames,
  asyncScheduler,
  auditTime,
  bufferTime,
  cooperativeScheduler,
  debounceTime,
  delay,
  idleScheduler,
  interval,
  map,
  NEVER,
  queueScheduler,
  range,
  rateLimit,
  ReplaySubject,
  sampleTime,
  schedulerFrom,
  Subject,
  take,
  throttleTime,
  timeInterval,
  timeout,
  timer,
} from 'millrace';

/**
 * Plays `build(input)` for 400 ms, a millisecond at a time, and gives its events as `value@time`. The input emits
 * `a` and `b` at once, `c` at 50 ms and `d` at 230 ms.
 */
const play = (build) => (tick) => {
  const script = { 0: 'ab', 50: 'c', 230: 'd' };
  const input = new Subject();
  const events = [];
  let time = 0;
  const subscription = build(input).subscribe({
    next: (value) => events.push(`${value}@${time}`),
    error: () => events.push(`#@${time}`),
  });
  while (time < 400) {
    for (const value of script[time] ?? '') input.next(value);
    time++;
    tick(1);
  }
  subscription.unsubscribe();
  return events.join(' ');
};

/** Collects what `source` emits while `act` runs. */
function collect(source, act) {
  const values = [];
  const subscription = source.subscribe((value) => values.push(value));
  act?.();
  subscription.unsubscribe();
  return values.join(' ');
}

/** Each is `[name, (tick) => result, expected]`. These need only timers. */
const waiting = [
  ['timer', play(() => timer(100)), '0@100'],
  ['interval', play(() => interval(150)), '0@150 1@300'],
  ['interval on queueScheduler', play(() => interval(120, queueScheduler)), '0@120 1@240 2@360'],
  ['timer on idleScheduler', play(() => timer(100, idleScheduler)), '0@101'],
  ['delay', play((input) => input.pipe(delay(100))), 'a@100 b@100 c@150 d@330'],
  ['timeout', play((input) => input.pipe(timeout(100))), 'a@0 b@0 c@50 #@150'],
  ['throttleTime', play((input) => input.pipe(throttleTime(100))), 'a@0 d@230'],
  ['auditTime', play((input) => input.pipe(auditTime(100))), 'c@100 d@330'],
  ['bufferTime', play((input) => input.pipe(bufferTime(150))), 'a,b,c@150 d@300'],
];

/** These read the time too. */
const measuring = [
  [
    'now',
    (tick) => {
      const start = asyncScheduler.now();
      tick(1000);
      return asyncScheduler.now() - start;
    },
    1000,
  ],
  ['interval in one long tick', (tick) => collect(interval(100), () => tick(450)), '0 1 2 3'],
  ['debounceTime', play((input) => input.pipe(debounceTime(100))), 'c@150 d@330'],
  [
    'debounceTime in one long tick',
    (tick) => {
      const input = new Subject();
      return collect(input.pipe(debounceTime(300)), () => {
        input.next('a');
        input.next('b');
        tick(300);
      });
    },
    'b',
  ],
  ['sampleTime', play((input) => input.pipe(sampleTime(100))), 'c@100 d@300'],
  ['rateLimit', play(() => range(1, 5).pipe(rateLimit(2, 100))), '1@0 2@0 3@100 4@100 5@200'],
  [
    'bufferTime with a creation interval',
    play((input) => input.pipe(bufferTime(60, 100))),
    'a,b,c@60 @160 d@260 @360',
  ],
  [
    'timeInterval',
    play((input) =>
      input.pipe(
        timeInterval(),
        map((event) => event.interval),
      ),
    ),
    '0@0 0@0 50@50 180@230',
  ],
  [
    'animationFrames',
    play(() =>
      animationFrames().pipe(
        map((frame) => frame.elapsed),
        take(3),
      ),
    ),
    '16@16 32@32 48@48',
  ],
  [
    'ReplaySubject',
    (tick) => {
      const recent = new ReplaySubject(1, 100);
      recent.next('a');
      return [99, 1].map((ms) => (tick(ms), `(${collect(recent)})`)).join('');
    },
    '(a)()',
  ],
];

/** These need the date to be fake. */
const dated = [
  ['now is the fake date', (tick) => (tick(1000), asyncScheduler.now() - Date.now()), 0],
  ['timeout at a date', play(() => NEVER.pipe(timeout(new Date(Date.now() + 70)))), '#@70'],
];

/** The scenarios for each kind of fake, by what it has besides timers. */
export const scenarios = {
  timers: waiting,
  time: [...waiting, ...measuring],
  date: [...waiting, ...measuring, ...dated],
};

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Leaves a task pending under the fake, and gives the order in which it and a later one run. */
const strand = (makeScheduler) => async (fake) => {
  const scheduler = makeScheduler();
  const log = [];
  fake(() => scheduler.schedule(() => log.push('left')));
  await new Promise((resolve) => scheduler.schedule(() => resolve(log.push('later'))));
  return log.join(' ');
};

/** Each is `[name, async (fake) => result, expected]`, where `fake(body)` calls `body(tick)` under the fake. */
export const crossings = [
  ['cooperativeScheduler goes on after a fake', strand(() => cooperativeScheduler), 'left later'],
  ['an executor goes on after a fake', strand(() => schedulerFrom((run) => setTimeout(run))), 'left later'],
  [
    'a real timer is cancelled under a fake',
    async (fake) => {
      let runs = 0;
      const task = asyncScheduler.schedulePeriodically(() => runs++, 1, 1);
      fake(() => task.unsubscribe());
      await sleep(5);
      return runs;
    },
    0,
  ],
  [
    'cancelling what a fake left behind does not harm the next fake',
    async (fake) => {
      const left = fake(() => [timer(10).subscribe(), cooperativeScheduler.schedule(() => {})]);
      for (const task of left) task.unsubscribe();
      return fake((tick) => collect(timer(10), () => tick(10)));
    },
    '0',
  ],
  [
    'time is real again after a fake',
    async (fake) => {
      const start = asyncScheduler.now();
      fake((tick) => collect(timer(3_600_000), () => tick(3_600_000)));
      await sleep(5);
      const elapsed = asyncScheduler.now() - start;
      return elapsed > 0 && elapsed < 60_000;
    },
    true,
  ],
];
