import { afterEach, describe, expect, it, vi } from 'vitest';
import { cooperativeScheduler } from './index';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('cooperativeScheduler', () => {
  it('yields to the host after 5 ms of work', () => {
    const turns = new Set();
    let time = 0;
    vi.stubGlobal('setImmediate', (run) => {
      const turn = { run };
      turns.add(turn);
      return turn;
    });
    vi.stubGlobal('clearImmediate', (turn) => turns.delete(turn));
    vi.stubGlobal('performance', { now: () => time });
    for (let task = 0; task < 7; task++) cooperativeScheduler.schedule(() => (time += 2));
    const sliceEnds = [];
    for (const turn of turns) {
      turn.run();
      sliceEnds.push(time);
    }
    expect(sliceEnds).toEqual([6, 12, 14]);
  });

  it('gives its turn back when the last task is cancelled', () => {
    vi.useFakeTimers();
    const task = cooperativeScheduler.schedule(() => {});
    expect(vi.getTimerCount()).toBe(1);
    task.unsubscribe();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('yields through a channel on a host without setImmediate, and closes it', async () => {
    const close = vi.spyOn(MessagePort.prototype, 'close');
    vi.stubGlobal('setImmediate', undefined);
    const ran = new Promise((resolve) => cooperativeScheduler.schedule(resolve));
    vi.unstubAllGlobals();
    await ran;
    expect(close).toHaveBeenCalledOnce();
  });
});
