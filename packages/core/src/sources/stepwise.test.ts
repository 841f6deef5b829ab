import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, empty, from, generate, of, range } from '../index';
import { END, pause, probe, useFakeHost } from '../test/probe';

useFakeHost();

const counting = { initialState: 1, condition: (n) => n < 4, iterate: (n) => n + 1 };

/** What each turn on the scheduler emits. */
function turnsOf(source) {
  const { events } = probe(source);
  const turns = [events.splice(0)];
  while (vi.getTimerCount()) {
    vi.advanceTimersToNextTimer();
    turns.push(events.splice(0));
  }
  return turns;
}

describe.each([
  ['of', (...scheduler) => of(1, 2, 3, ...scheduler)],
  ['from', (scheduler) => from([1, 2, 3], scheduler)],
  ['range', (scheduler) => range(1, 3, scheduler)],
  ['generate', (scheduler) => generate({ ...counting, scheduler })],
])('%s', (_, make) => {
  it('emits at once without a scheduler, as far as pauses let it', () => {
    expect(probe(make()).events).toEqual([1, 2, 3, END]);
    const { events, flow } = probe(make(), pause);
    flow.resume();
    expect(events).toEqual([1, 2]);
  });

  it('gives each event a turn on a scheduler', () => {
    const turns = turnsOf(make(asyncScheduler));
    expect(turns[0]).toEqual([]);
    expect(turns.filter((turn) => turn.length)).toEqual([[1], [2], [3], [END]]);
  });

  it('takes no turns during a pause, and goes on in a new one', () => {
    const { events, flow } = probe(make(asyncScheduler), pause);
    vi.runAllTimers();
    flow.resume();
    expect(events).toEqual([1]);
    vi.runAllTimers();
    expect(events).toEqual([1, 2]);
  });

  it('leaves no task behind', () => {
    probe(make(asyncScheduler)).flow.unsubscribe();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('a source with nothing to emit', () => {
  it('completes in a turn', () => {
    expect([turnsOf(empty(asyncScheduler)), turnsOf(of(asyncScheduler))]).toEqual([
      [[], [END]],
      [[], [END]],
    ]);
  });

  it('completes at once if it is a range, as in RxJS', () => {
    expect(turnsOf(range(1, 0, asyncScheduler))).toEqual([[END]]);
  });
});

it.each([
  ['from', () => from([], 'soon')],
  ['range', () => range(0, 1, 'soon')],
  ['empty', () => empty('soon')],
  ['generate', () => generate({ ...counting, scheduler: 'soon' })],
])('%s rejects what is not a scheduler', (name, make) => {
  expect(make).toThrow(`${name}: scheduler must be`);
});
