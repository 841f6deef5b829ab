import { shared } from '../runtime/shared';
import { hostClock } from './host-clock';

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
