import { afterEach, beforeEach, it, vi } from 'vitest';

import { expectSame } from './both';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const fail = () => {
  throw 'bad';
};

const scenarios = {
  'the timers that are set and cleared'(rx, { log, watch }) {
    const spies = ['setInterval', 'clearInterval', 'setTimeout'].map((name) =>
      vi.spyOn(globalThis, name).mockClear(),
    );
    watch(rx.interval(10).pipe(rx.take(3), rx.delay(5), rx.debounceTime(12)));
    watch(rx.timer(5, 10).pipe(rx.bufferTime(7, 9), rx.take(3)));
    watch(rx.range(200).pipe(rx.delay(1), rx.debounceTime(3)));
    watch(rx.timer(2 ** 31));
    vi.advanceTimersByTime(100);
    log(
      spies.map((spy) => spy.mock.calls.map(([, delay]) => delay)),
      vi.getTimerCount(),
    );
  },

  'the wall clock is the clock'(rx, { log, watch }) {
    const replay = new rx.ReplaySubject(1, 100);
    watch(
      replay.pipe(
        rx.timeInterval(),
        rx.map(({ interval }) => interval),
      ),
    );
    watch(replay.pipe(rx.debounceTime(10)));
    replay.next(1);
    vi.setSystemTime(Date.now() - 50);
    vi.advanceTimersByTime(20);
    replay.next(2);
    vi.setSystemTime(Date.now() + 1000);
    watch(replay);
    vi.advanceTimersByTime(20);
    log(rx.asyncScheduler.now() === Date.now(), rx.Scheduler.now() === Date.now());
  },

  'a task is scheduled again after it has run'(rx, { log }) {
    const virtual = new rx.VirtualTimeScheduler();
    for (const scheduler of [rx.asyncScheduler, rx.queueScheduler, virtual]) {
      const task = scheduler.schedule(log, 0, 'first');
      for (const state of ['second', 'third']) {
        vi.advanceTimersByTime(1);
        virtual.flush();
        log(task.closed, scheduler instanceof rx.Scheduler);
        if (state === 'second') task.schedule(state);
      }
    }
  },

  'a task throws'(rx, { log, attempt }) {
    attempt(() =>
      rx.queueScheduler.schedule(() => {
        rx.queueScheduler.schedule(fail);
        rx.queueScheduler.schedule(() => log('behind it'));
      }),
    );
    rx.queueScheduler.schedule(() => log('afterwards'));
    const task = rx.asyncScheduler.schedule(fail, 1);
    attempt(() => void vi.advanceTimersByTime(5));
    log(task.closed, vi.getTimerCount());
    const virtual = new rx.VirtualTimeScheduler();
    virtual.schedule(fail, 1);
    const later = virtual.schedule(log, 2);
    log(virtual.actions.length, virtual.index);
    attempt(() => virtual.flush());
    log(later.closed, virtual.actions.length);
  },

  async 'microtasks and frames'(rx, { log }) {
    const frames = new Map();
    let requests = 0;
    vi.stubGlobal('requestAnimationFrame', (run) => (frames.set(++requests, run), requests));
    vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id));
    for (const scheduler of [rx.asapScheduler, rx.animationFrameScheduler]) {
      scheduler.schedule(log, 0, 'cancelled').unsubscribe();
      await null;
      scheduler.schedule(
        function (round) {
          log(round);
          if (round < 2) this.schedule(round + 1);
        },
        0,
        0,
      );
      void Promise.resolve().then(() => log('promise'));
      scheduler.schedule(log, 0, 'second');
      for (let turn = 0; turn < 4; turn++) {
        log('turn', frames.size);
        await null;
        const due = [...frames.values()];
        frames.clear();
        for (const run of due) run();
      }
      scheduler.schedule(log, 0, 'flushed');
      scheduler.flush();
      log('end');
    }
  },

  'a scheduler made with a class of tasks'(rx, { log, watch }) {
    class Immediate extends rx.Subscription {
      constructor(_scheduler, work) {
        super();
        this.work = work;
      }
      schedule(state) {
        this.work(state);
        return this;
      }
    }
    const scheduler = new rx.Scheduler(Immediate, () => 7);
    watch(rx.of(1, 2).pipe(rx.observeOn(scheduler), rx.timestamp(scheduler)));
    log(scheduler.now());
  },

  'marble tests'(rx, { log, attempt }) {
    const scheduler = new rx.TestScheduler((...both) => log(JSON.stringify(both)));
    const hot = scheduler.createHotObservable('-a-^-b-|');
    scheduler.expectObservable(hot.pipe(rx.delay(10, scheduler))).toBe('---b|');
    scheduler.expectSubscriptions(hot.subscriptions).toBe('^---!');
    log(
      scheduler.hotObservables.length,
      scheduler.coldObservables.length,
      scheduler instanceof rx.VirtualTimeScheduler,
    );
    scheduler.flush();
    for (const marbles of ['(a', 'a)b', '((ab)c)', '-(a(b)|'])
      attempt(() => rx.TestScheduler.parseMarbles(marbles));
    attempt(() =>
      scheduler.run(() => rx.animationFrames().subscribe({ error: () => log('no frames') }).closed),
    );
  },
};

it.each(Object.entries(scenarios))('as in RxJS: %s', (_, scenario) => expectSame(scenario));
