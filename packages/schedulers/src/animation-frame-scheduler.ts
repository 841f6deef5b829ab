import { BaseScheduler, currentClock, type Scheduler } from '@millrace/core';
import { requestFrame } from './mechanisms/host-turns';

class AnimationFrameScheduler extends BaseScheduler {
  request(run: () => void, delay: number): () => void {
    return delay > 0 ? currentClock().setTimer(run, delay) : requestFrame(run);
  }
}

/**
 * Runs work before the next frame is painted, or after 16 ms on a host without frames. As in RxJS, delayed
 * work runs on a timer, so it goes on in a hidden tab.
 *
 * @example
 * ```ts
 * interval(0, animationFrameScheduler).pipe(take(3)); // 0 1 2, one a frame
 * ```
 */
export const animationFrameScheduler: Scheduler = /* @__PURE__ */ new AnimationFrameScheduler();
