import type { Scheduler } from '@millrace/core';
import { requestIdle } from './mechanisms/host-turns';
import { TurnScheduler } from './mechanisms/turn-scheduler';

class IdleScheduler extends TurnScheduler {
  protected enqueue(run: () => void): () => void {
    return requestIdle(run);
  }
}

/**
 * Runs work when the browser has nothing else to do, or on a timer where the host cannot tell.
 *
 * @example
 * ```ts
 * idleScheduler.schedule(() => console.log('prefetching'));
 * ```
 */
export const idleScheduler: Scheduler = /* @__PURE__ */ new IdleScheduler();
