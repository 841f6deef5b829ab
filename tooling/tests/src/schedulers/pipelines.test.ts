import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const {
  debounceTime,
  from,
  generate,
  immediateScheduler,
  interval,
  merge,
  observeOn,
  of,
  queueScheduler,
  range,
  Subject,
  subscribeOn,
  take,
} = millrace;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function collect(source) {
  const events = [];
  source.subscribe({ next: (value) => events.push(value), complete: () => events.push('|') });
  return events;
}

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

describe('two merged sources', () => {
  const both = (scheduler) => merge(of(1, 2, 3, scheduler), of(4, 5, 6, scheduler));

  it('take turns when they are subscribed from inside the trampoline', () => {
    expect(collect(both(queueScheduler).pipe(subscribeOn(queueScheduler)))).toEqual([1, 4, 2, 5, 3, 6, '|']);
  });

  it('follow each other otherwise', () => {
    expect(collect(both(queueScheduler))).toEqual([1, 2, 3, 4, 5, 6, '|']);
    expect(collect(both(immediateScheduler).pipe(subscribeOn(immediateScheduler)))).toEqual([
      1,
      2,
      3,
      4,
      5,
      6,
      '|',
    ]);
  });
});

describe.each(['immediate', 'queue', 'asap', 'async', 'cooperative', 'animationFrame', 'idle'])(
  'on the %s scheduler',
  (name) => {
    it.each([
      ['range', (scheduler) => range(0, Infinity, scheduler)],
      ['from', (scheduler) => from(naturals(), scheduler)],
      ['generate', (scheduler) => generate({ initialState: 0, iterate: (n) => n + 1, scheduler })],
      ['interval', (scheduler) => interval(0, scheduler)],
      ['observeOn', (scheduler) => range(0, Infinity).pipe(observeOn(scheduler))],
      ['subscribeOn', (scheduler) => range(0, Infinity).pipe(subscribeOn(scheduler))],
    ])('take(3) stops an endless %s', async (_, make) => {
      const events = collect(make(millrace[`${name}Scheduler`]).pipe(take(3)));
      await vi.runAllTimersAsync();
      expect(events).toEqual([0, 1, 2, '|']);
    });
  },
);

describe.each([
  ['queue', (library) => library.queueScheduler],
  ['asap', (library) => library.asapScheduler],
  ['virtual', (library) => new library.VirtualTimeScheduler()],
])('on the %s scheduler, events interleave as in RxJS', (name, schedulerOf) => {
  const run = async (library, scheduler) => {
    const events = collect(
      library
        .merge(
          library.of('a1', 'a2', 'a3', scheduler),
          // RxJS throws when an iterable ends on its own queue scheduler, so there it has no order to compare.
          library.scheduled(name === 'queue' ? ['b1', 'b2'] : new Set(['b1', 'b2']), scheduler),
          library.scheduled(library.of('c1', 'c2'), scheduler),
          library.range(1, 6, scheduler),
          library.empty(scheduler).pipe(library.defaultIfEmpty('d')),
          library.of('e1', 'e2').pipe(library.observeOn(scheduler)),
          library.bindCallback((done) => done('f'), scheduler)(),
        )
        .pipe(library.subscribeOn(scheduler)),
    );
    if (name === 'virtual') scheduler.flush();
    await vi.runAllTimersAsync();
    return events;
  };

  it.each([
    ['RxJS', rxjs],
    ['Millrace', millrace],
  ])("with %s's scheduler", async (_, owner) => {
    const scheduler = schedulerOf(owner);
    const expected = await run(rxjs, schedulerOf(rxjs));
    expect(expected).toHaveLength(18);
    expect(await run(millrace, scheduler)).toEqual(expected);
  });
});

it('a debounce fires on time when the wall clock goes back an hour', () => {
  const subject = new Subject();
  const events = collect(subject.pipe(debounceTime(100)));
  subject.next('a');
  vi.advanceTimersByTime(50);
  vi.setSystemTime(Date.now() - 3_600_000);
  vi.advanceTimersByTime(50);
  expect(events).toEqual(['a']);
});
