import { describe, expect, it, vi } from 'vitest';
import { Flow, of, producer } from '../index';
import { settle, thrower, useFakeHost } from '../test/probe';

const reported = useFakeHost();

describe('Flow', () => {
  it('stays paused until everyone who paused it has resumed', () => {
    const flow = new Flow();
    flow.resume();
    flow.pause();
    flow.pause();
    flow.resume();
    expect([flow.paused, flow.open]).toEqual([true, false]);
    flow.resume();
    expect([flow.paused, flow.open]).toEqual([false, true]);
  });

  it('pauses its branches but not its forks, and closes both', () => {
    const flow = new Flow();
    const [branch, fork] = [flow.branch(), flow.fork()];
    flow.pause();
    expect([branch.paused, fork.paused]).toEqual([true, false]);
    flow.unsubscribe();
    expect([branch.closed, fork.closed, flow.branch().closed]).toEqual([true, true, true]);
  });

  it('is untouched when a child pauses or closes', () => {
    const flow = new Flow();
    flow.fork().pause();
    flow.branch().unsubscribe();
    expect(flow.open).toBe(true);
  });

  it('calls each listener once, and at once if it is in that state', () => {
    const log = [];
    const flow = new Flow();
    flow.whenResumed(() => log.push('open'));
    flow.whenPaused(() => log.push('paused'));
    flow.pause();
    flow.whenResumed(() => log.push('resumed'));
    flow.resume();
    flow.pause();
    flow.resume();
    expect(log).toEqual(['open', 'paused', 'resumed']);
  });

  it('drops the listeners of a branch that has closed', () => {
    const listener = vi.fn();
    const flow = new Flow();
    const branch = flow.branch();
    flow.pause();
    branch.whenResumed(listener);
    branch.unsubscribe();
    flow.resume();
    branch.whenResumed(listener);
    expect(listener).not.toHaveBeenCalled();
  });

  it('reports a listener that throws, and wakes the others', () => {
    const listener = vi.fn();
    const flow = new Flow();
    flow.pause();
    flow.whenResumed(thrower('bad'));
    flow.whenResumed(listener);
    flow.resume();
    expect(listener).toHaveBeenCalledOnce();
    expect(reported()).toEqual(['bad']);
  });

  it('wakes paused producers in the order of a suspended call stack', () => {
    const flow = new Flow();
    const seen = [];
    const feed = (source) =>
      source.attach({
        flow,
        complete() {},
        next(value) {
          seen.push(value);
          flow.pause();
          if (value === 'a') feed(of('a1', 'a2'));
        },
      });
    flow.pause();
    feed(of('a', 'b'));
    feed(of('x', 'y'));
    while (flow.paused) flow.resume();
    expect(seen).toEqual(['a', 'a1', 'a2', 'b', 'x', 'y']);
  });

  it('wakes 100,000 producers that each pause and resume, on a flat stack', () => {
    const flow = new Flow();
    let woken = 0;
    flow.pause();
    for (let count = 0; count < 100_000; count++)
      flow.whenResumed(() => {
        woken++;
        flow.pause();
        flow.resume();
      });
    flow.resume();
    expect(woken).toBe(100_000);
  });

  it('waits for the promise of a subscriber only when asked to', async () => {
    const run = (source) => {
      const seen = [];
      source.subscribe((value) => {
        seen.push(value);
        return new Promise((resolve) => setTimeout(resolve, 10));
      });
      return seen;
    };
    const paced = run(
      producer((sink) => {
        sink.flow.fork().awaitSubscriber();
        of(1, 2, 3).attach(sink);
      }),
    );
    expect(run(of(1, 2, 3))).toEqual([1, 2, 3]);
    expect(paced).toEqual([1]);
    await vi.advanceTimersByTimeAsync(10);
    expect(paced).toEqual([1, 2]);
  });

  it('goes on when such a promise rejects, and reports it', async () => {
    producer((sink) => {
      sink.flow.awaitSubscriber();
      of(1, 2).attach(sink);
    }).subscribe((value) => Promise.reject(value));
    await settle();
    expect(reported()).toEqual([1, 2]);
  });
});
