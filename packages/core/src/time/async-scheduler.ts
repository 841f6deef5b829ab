import { BaseScheduler } from './base-scheduler';
import { currentClock } from './clock';
import type { Scheduler } from './types';

class TimerScheduler extends BaseScheduler {
  request(run: () => void, delay: number): () => void {
    return currentClock().setTimer(run, delay);
  }

  protected override repeat(run: () => void, delay: number, period: number): () => void {
    return currentClock().setTimer(run, delay, period);
  }
}

/**
 * Runs work on a timer. Every time operator uses it unless it is given another.
 *
 * @example
 * ```ts
 * asyncScheduler.schedule(() => console.log('later'), 10);
 * ```
 */
export const asyncScheduler: Scheduler = /* @__PURE__ */ new TimerScheduler();
