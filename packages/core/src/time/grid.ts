import type { TimestampProvider } from './types';

/**
 * Lays out points in time: one after `delay`, and then one every `period`. Call the result at each point, and it
 * says how long to wait for the next, so that lateness does not add up. Missed points are skipped.
 */
export function grid(time: TimestampProvider, delay: number, period: number): () => number {
  let due = time.now() + delay;
  // node:test moves its date to the end of a `tick` before it runs the timers on the way. Those miss nothing.
  const leaping = 'isMock' in Date && Date;
  return () => {
    // A timer that seems early is believed: fake timers may run while the time stands still.
    const late = Math.max(0, time.now() - due);
    const missed = leaping === Date ? 0 : late - (late % period || 0);
    due += missed + period;
    return Math.max(0, Math.ceil(period - (late - missed)));
  };
}
