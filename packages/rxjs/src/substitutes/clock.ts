import type { Clock } from '@millrace/core';

/** The wall clock and `setInterval`, which are what zone.js and other fakes expect RxJS to use. */
const hostClock: Clock = {
  now: () => Date.now(),
  epoch: () => Date.now(),
  setTimer(run, delay, period) {
    const handle = period === undefined ? setTimeout(run, delay) : setInterval(run, period);
    return () => (period === undefined ? clearTimeout(handle) : clearInterval(handle));
  },
};

/** Not shared with `millrace`: the `TestScheduler` of each moves only its own time. */
let clock = hostClock;

export function currentClock(): Clock {
  return clock;
}

export function installClock(next: Clock): () => void {
  const previous = clock;
  clock = next;
  return () => {
    clock = previous;
  };
}
