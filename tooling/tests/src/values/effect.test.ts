import { batch, computed, effect, map, reflex, scan, scope, Subject, switchMap, untracked } from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { doubleOrThrow, record, useFakeTime, valuesOf } from './record';

const unhandled = useFakeTime();

describe('an effect', () => {
  it('runs now and after each change, and cleans up before the next run and on disposal', () => {
    const [a, b] = valuesOf(1, 1);
    const log: string[] = [];
    const stop = effect(() => {
      const sum = a.value + b.value;
      log.push(`run ${sum}`);
      return () => log.push(`clean ${sum}`);
    });
    batch(() => [a, b].forEach((value) => value.setValue(2)));
    stop();
    a.setValue(3);
    expect([log, stop.closed]).toEqual([['run 2', 'clean 2', 'run 4', 'clean 4'], true]);
  });

  it('does not follow what a clean-up reads, even if another effect disposes of it', () => {
    const [n, hidden] = valuesOf(0, 0);
    const stop = effect(() => () => hidden.value);
    const run = vi.fn(() => (n.value ? stop() : () => hidden.value));
    effect(run);
    n.setValue(1);
    hidden.setValue(1);
    expect(run).toHaveBeenCalledTimes(2);
  });

  it('reports what a run or a clean-up throws, and goes on', () => {
    const [n] = valuesOf(-1);
    const seen: number[] = [];
    effect(() => {
      seen.push(doubleOrThrow(n.value));
      return () => doubleOrThrow(-1);
    });
    [1, 2].forEach(n.setValue);
    vi.runAllTimers();
    expect([seen, unhandled]).toEqual([
      [2, 4],
      [new Error('negative'), new Error('negative')],
    ]);
  });

  it('runs for an error only if it reads it, which handles it', () => {
    const [n] = valuesOf(1);
    const [values, errors] = [vi.fn(() => n.value), vi.fn(() => n.error)];
    for (const run of [values, errors]) effect(run);
    n.setValue(2);
    n.setError('down');
    vi.runAllTimers();
    expect([values, errors].map((run) => run.mock.results.map(({ value }) => value))).toEqual([
      [1, 2],
      [undefined, 'down'],
    ]);
    expect(unhandled).toEqual([]);
  });

  it('runs again for its own write, and makes the writer throw if that never ends', () => {
    const [n, limit] = valuesOf(0, 3);
    effect(() => n.value < limit.value && n.setValue(n.value + 1));
    expect(n.value).toBe(3);
    expect(() => limit.setValue(Infinity)).toThrow(/did not settle/);
  });

  it('may dispose of itself in mid-run, which also ends what the rest of the run makes', () => {
    const [n, later] = valuesOf(0, 0);
    const keys = new Subject<string>();
    const cleanUp = vi.fn();
    const run = vi.fn(() => {
      if (n.value) stop();
      keys.subscribe();
      return later.value + 1 && cleanUp;
    });
    const stop = effect(run);
    [n, later].forEach((value) => value.setValue(1));
    expect([run.mock.calls.length, cleanUp.mock.calls.length, keys.observed]).toEqual([2, 2, false]);
  });

  it('belongs to a scope, and tracks through one', () => {
    const [n] = valuesOf(0);
    const seen: number[] = [];
    const dispose = scope(() => effect(() => scope(() => seen.push(n.value))));
    n.setValue(1);
    dispose();
    n.setValue(2);
    expect(seen).toEqual([0, 1]);
  });
});

describe('what an effect makes', () => {
  it('ends before its next run, also if it was made in untracked', () => {
    const [round, n] = valuesOf(1, 0);
    const keys = new Subject<string>();
    const log: string[] = [];
    effect(() => {
      const made = round.value;
      effect(() => n.value && log.push(`effect ${made}`));
      n.subscribe((x) => x && log.push(`subscriber ${made}`));
      scan(n, (_, x) => x && log.push(`scan ${made}`), 0);
      untracked(() => keys.subscribe(() => log.push(`stream ${made}`)));
    });
    round.setValue(2);
    n.setValue(1);
    keys.next('a');
    expect(log.sort()).toEqual(['effect 2', 'scan 2', 'stream 2', 'subscriber 2']);
  });

  it.each([
    ['an effect', (user, show) => effect(() => show(user.value))],
    ['an effect two levels down', (user, show) => effect(() => effect(() => show(user.value)))],
    ['a subscriber', (user, show) => user.subscribe(show)],
    ['a map under an effect', (user, show) => effect(() => void map(user, show).subscribe())],
    ['a map', (user, show) => map(user, show).subscribe()],
    ['a switchMap', (user, show) => switchMap(user, (name) => [show(name)])],
    ['a computed', (user, show) => computed(() => show(user.value)).subscribe()],
  ])('never sees the change that ends it: %s', (_, make) => {
    const user = reflex<string | null>({ initialValue: 'ann' });
    const show = vi.fn();
    // The effect reads last, so that the write reaches it after what it made.
    effect(() => {
      if (untracked(() => user.value)) make(user, show);
      return user.value;
    });
    user.setValue(null);
    expect(show.mock.calls.map(([name]) => name)).toEqual(['ann']);
  });

  it('does not see such a change from a write in the same round either', () => {
    const [tick, user] = valuesOf(0, 1);
    const seen: number[] = [];
    effect(() => {
      if (!user.value) return;
      effect(() => tick.value && user.setValue(0));
      effect(() => seen.push(tick.value * 10 + user.value));
    });
    tick.setValue(1);
    expect(seen).toEqual([1]);
  });

  it('does not include what a computed or a subscriber makes when the effect sets it off', () => {
    const [round, n] = valuesOf(0, 1);
    const total = computed(() => scan(n, (sum, x) => sum + x, 0));
    const keys = new Subject<string>();
    effect(() => round.value || [total.value, n.subscribe(() => keys.subscribe())]);
    round.setValue(1);
    const seen = record(total.value);
    n.setValue(2);
    expect([seen, keys.observed]).toEqual([[1, 3], true]);
  });
});
