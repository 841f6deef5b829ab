// An error waits behind the values that only a pause holds back, or a slow consumer would lose them. It does not
// wait for a queue that would discard them: that may never resume, and in RxJS the error reaches it at once.
import { flushResults } from '../stream/arrivals';
import type { Flow } from '../stream/flow';
import { Arrivals, type Pace } from '../stream/pace';
import { consumersOf } from './branches';
import { afterResume } from './wakeup';

/** Calls `fail` once, after the producers that wait for `flow` have had their turn, or when it cannot wait. */
export function failInTurn(flow: Flow, fail: () => void): void {
  if (flow.open) return fail();
  const wait = flow.branch();
  const fire = (): void => {
    wait.unsubscribe();
    fail();
  };
  wait.whenResumed(fire);
  whenErrorCannotWait(wait, fire);
}

/**
 * Calls `fail` once, unless `flow` closes first: when it is paused for a queue that an error discards, or is
 * about to be cancelled. The results that have arrived are flushed before that.
 */
export function whenErrorCannotWait(flow: Flow, fail: () => void): void {
  const watch = flow.branch();
  const fire = (): void => {
    watch.unsubscribe();
    flushResults(flow);
    if (!flow.closed) fail();
  };
  const lookAgain = (): void => {
    watch.unsubscribe();
    whenErrorCannotWait(flow, fail);
  };
  if (watch.closed) return;
  const seen = new Set<Flow>();
  if (isStuck(flow, seen)) return fire();
  for (const other of seen) {
    if (other.paused) afterResume(watch.branch(other), lookAgain);
    else watch.branch(other).whenPaused(lookAgain);
  }
  for (let pace: Pace | undefined = flow.pace; pace; pace = pace.downstream)
    watch.add((pace.arrivals ??= new Arrivals()).errors.add(fire));
}

/** Whether `flow` is paused for values that an error would discard. It adds the flows that decide to `seen`. */
function isStuck(flow: Flow, seen: Set<Flow>): boolean {
  const { pace } = flow;
  if (flow.recovers) return false;
  seen.add(flow);
  if (!flow.paused) return false;
  if (pace.role === 'keeps') return pace.consumer !== undefined && isStuck(pace.consumer, seen);
  return !consumersOf(pace).some((consumer) => consumer.paused && !isStuck(consumer, seen));
}
