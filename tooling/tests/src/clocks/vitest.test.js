import {
  animationFrameScheduler,
  asyncScheduler,
  cooperativeScheduler,
  idleScheduler,
  queueScheduler,
  ReplaySubject,
} from 'millrace';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { crossings, scenarios } from './scenarios.js';
import { fakeOf } from './trials/suite.js';

afterEach(() => vi.useRealTimers());

const timers = ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate'];

describe.each([
  ['everything', 'date', undefined],
  ['timers and Date', 'date', { toFake: [...timers, 'Date'] }],
  ['timers alone', 'time', { toFake: timers }],
])('Vitest faking %s', (_, kind, options) => {
  const fake = fakeOf(
    () => vi.useFakeTimers(options),
    (ms) => vi.advanceTimersByTime(ms),
    () => vi.useRealTimers(),
  );
  test.each(scenarios[kind])('%s', (_, run, expected) => expect(fake(run)).toBe(expected));
  test.each(crossings)('%s', async (_, run, expected) => expect(await run(fake)).toBe(expected));
});

describe('on real timers', () => {
  const past = Date.now() - 3_600_000;

  test.each([
    ['Date.now is replaced', () => vi.spyOn(Date, 'now').mockReturnValue(past)],
    ['the system time is set', () => vi.setSystemTime(past)],
    ['Date alone is faked', () => vi.useFakeTimers({ toFake: ['Date'], now: past })],
  ])('time goes on as before when %s', async (_, turnBack) => {
    const start = asyncScheduler.now();
    turnBack();
    await new Promise((resolve) => asyncScheduler.schedule(resolve, 5));
    expect(Date.now()).toBe(past);
    expect(asyncScheduler.now()).toBeGreaterThan(start);
  });

  test('periodic work stays on them while a fake comes and goes', async () => {
    const work = vi.fn();
    const nextRun = () => new Promise((resolve) => work.mockImplementationOnce(resolve));
    const task = asyncScheduler.schedulePeriodically(work, 1, 1);
    vi.useFakeTimers();
    await nextRun();
    expect(vi.getTimerCount()).toBe(0);
    vi.useRealTimers();
    await nextRun();
    task.unsubscribe();
  });

  test('a timer that is cancelled under a fake no longer keeps the process alive', () => {
    const count = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
    const task = asyncScheduler.schedule(() => {}, 3_600_000);
    const before = count();
    vi.useFakeTimers();
    task.unsubscribe();
    expect(count()).toBe(before - 1);
  });

  test('cooperativeScheduler gets its turn though a task is added just before each', async () => {
    const log = [];
    await new Promise((resolve) => {
      const add = (round) => {
        if (round === 3) return resolve();
        setImmediate(add, round + 1);
        log.push('add');
        cooperativeScheduler.schedule(() => log.push('run'));
      };
      add(0);
    });
    expect(log.slice(0, 4)).toEqual(['add', 'add', 'run', 'run']);
  });
});

test('cooperativeScheduler goes on after the fake timers are cleared', () => {
  vi.useFakeTimers();
  const log = [];
  cooperativeScheduler.schedule(() => log.push('left'));
  vi.clearAllTimers();
  cooperativeScheduler.schedule(() => log.push('later'));
  vi.runAllTimers();
  expect(log).toEqual(['left', 'later']);
});

test.each([
  ['AnimationFrame', animationFrameScheduler],
  ['IdleCallback', idleScheduler],
])('request%s is cancelled where it was made', (name, scheduler) => {
  const [own, other] = [vi.fn(), vi.fn()];
  vi.stubGlobal(`request${name}`, () => 7);
  vi.stubGlobal(`cancel${name}`, own);
  const task = scheduler.schedule(() => {});
  vi.stubGlobal(`cancel${name}`, other);
  task.unsubscribe();
  expect([own.mock.calls, other.mock.calls]).toEqual([[[7]], []]);
});

describe('a numeric string counts as its number', () => {
  test.each([
    ['asyncScheduler', asyncScheduler],
    ['queueScheduler', queueScheduler],
  ])('on %s', (_, scheduler) => {
    vi.useFakeTimers();
    const times = [];
    const note = () => times.push(performance.now());
    const worker = scheduler.createWorker();
    worker.schedule(note, '10');
    worker.schedulePeriodically(note, '20', '30');
    vi.advanceTimersByTime(80);
    worker.unsubscribe();
    expect(times).toEqual([10, 20, 50, 80]);
  });

  test('in ReplaySubject', () => {
    vi.useFakeTimers();
    const recent = new ReplaySubject('1', '100');
    const replayed = [];
    recent.next('a');
    recent.next('b');
    for (const ms of [99, 1]) {
      vi.advanceTimersByTime(ms);
      recent.subscribe((value) => replayed.push(value)).unsubscribe();
    }
    expect(replayed).toEqual(['b']);
  });
});
