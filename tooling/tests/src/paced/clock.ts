// Vitest's fake timers sleep for a real millisecond to let promises settle, and a case has thousands of timers.

interface Timer {
  readonly run: () => void;
  readonly period: number | undefined;
  due: number;
}

/** A run that fires this many timers is going round in circles. */
const MOST_TIMERS = 200_000;

/** Node drains promises and `nextTick` after each immediate, so one turn of its loop can serve many timers. */
const TIMERS_PER_TURN = 32;

/** It never goes back, not even between runs, since a library may remember a time. */
let now = 0;

/** Virtual time behind the host's own functions, which every library obeys. */
export class VirtualClock {
  private readonly live = new Set<Timer>();
  /** By due time, and then by age. Cancelled timers stay until their turn. */
  private readonly agenda: Timer[] = [];

  /** How many timers have yet to fire. */
  get pending(): number {
    return this.live.size;
  }

  /** Calls `start`, and fires timers one by one until there are none, or `isOver`. Promises settle in between. */
  async run(start: () => void, isOver: () => boolean, onThrow: (error: unknown) => void): Promise<void> {
    let fired = 0;
    let running = true;
    const step = (): void => {
      if (!running) return;
      try {
        if (fired++ === 0) start();
        else running = fired < MOST_TIMERS && !isOver() && this.fireNext();
      } catch (error) {
        onThrow(error);
      }
    };
    const restore = this.install();
    while (running) {
      for (let turn = 0; turn < TIMERS_PER_TURN; turn++) setImmediate(step);
      await new Promise((resolve) => setImmediate(resolve));
    }
    restore();
  }

  private install(): () => void {
    const cancel = (timer: Timer): void => void this.live.delete(timer);
    const restores = [
      replace(Date, { now: () => now }),
      replace(performance, { now: () => now }),
      replace(globalThis, {
        setTimeout: (run: () => void, delay = 0) => this.add({ run, due: now + delay, period: undefined }),
        setInterval: (run: () => void, period = 0) => this.add({ run, due: now + period, period }),
        clearTimeout: cancel,
        clearInterval: cancel,
      }),
    ];
    return () => restores.forEach((restore) => restore());
  }

  private add(timer: Timer): Timer {
    const { agenda } = this;
    let index = agenda.length;
    while (index > 0 && agenda[index - 1].due > timer.due) index--;
    agenda.splice(index, 0, timer);
    this.live.add(timer);
    return timer;
  }

  private fireNext(): boolean {
    let timer = this.agenda.shift();
    while (timer && !this.live.delete(timer)) timer = this.agenda.shift();
    if (!timer) return false;
    now = Math.max(now, timer.due);
    if (timer.period !== undefined) {
      timer.due = now + timer.period;
      this.add(timer);
    }
    timer.run();
    return true;
  }
}

function replace(target: object, members: object): () => void {
  const originals = Object.keys(members).map((name): [string, unknown] => [name, Reflect.get(target, name)]);
  Object.assign(target, members);
  return () => Object.assign(target, Object.fromEntries(originals));
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
