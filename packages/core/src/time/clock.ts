import { shared } from '../runtime/shared';

/**
 * A moment that is not a delay: a microtask, the next animation frame, idle time, the turn after yielding to
 * I/O, or the later task on which an unhandled error is reported.
 */
export type ClockTurn = 'microtask' | 'frame' | 'idle' | 'yield' | 'report';

/** Where schedulers get their time and timers: the host, or virtual time during a test. */
export interface Clock {
  /** Milliseconds on a clock that never goes back. */
  now(): number;
  /** Milliseconds since 1970 by the wall clock. */
  epoch(): number;
  /** Calls `run` after `delay`, and then every `period` if there is one. Returns what cancels it. */
  setTimer(run: () => void, delay: number, period?: number): () => void;
  /**
   * Calls `run` once, at the next such turn. Returns what cancels it. Only a virtual clock has this method:
   * without it, a scheduler asks the host.
   */
  requestTurn?(turn: ClockTurn, run: () => void): () => void;
}

const installed = /* @__PURE__ */ shared<{ clock?: Clock | undefined }>('clock', {});

/** The clock in force. */
export function currentClock(): Clock {
  return installed.clock ?? hostClock;
}

/** Puts every scheduler on `clock`, until the returned function is called. */
export function installClock(clock: Clock): () => void {
  const previous = installed.clock;
  installed.clock = clock;
  return () => {
    installed.clock = previous;
  };
}

/** Hosts keep a delay in 32 bits, and fire at once when it is longer. */
const LONGEST_TIMEOUT = 0x7fffffff;

// Globals are looked up at each call, so that a test runner's fake timers take effect.
const hostClock: Clock = {
  // Counted from the epoch, as RxJS's `now()` is, but not moved by changes to the wall clock.
  now: () => Math.round(performance.timeOrigin) + performance.now(),
  epoch: () => Date.now(),
  setTimer(run, delay, period) {
    let handle: ReturnType<typeof setTimeout>;
    let due = period === undefined ? 0 : performance.now() + delay;

    const wait = (remaining: number): void => {
      handle =
        remaining > LONGEST_TIMEOUT
          ? setTimeout(() => wait(remaining - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
          : setTimeout(fire, remaining);
    };
    const fire = (): void => {
      if (period !== undefined) {
        // Aim at the next point of the grid, so that lateness does not add up. Missed points are skipped.
        const late = Math.max(0, performance.now() - due);
        const missed = period > 0 ? late - (late % period) : late;
        due += missed + period;
        wait(Math.ceil(period - (late - missed)));
      }
      run();
    };

    wait(delay);
    return () => clearTimeout(handle);
  },
};
