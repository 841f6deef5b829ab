import { currentClock } from '@millrace/core';
import { readNumber } from '@millrace/core/kit';
import { HostTurns } from './host-turns';

/** The virtual time that {@link runBetweenPromises} moves. */
interface Time {
  /** Runs the next task, and returns whether there was one. */
  step(): boolean;
  /** Returns a function to call after each step, which throws once there have been too many. */
  counter(): () => void;
  /** Called whenever no task is left. */
  verify(): void;
  frame(): number;
}

/** The ways in which a test waits for virtual time. */
interface Waits {
  flush(): Promise<void>;
  sleep(duration: number): Promise<void>;
}

/** Calls `test`, and runs a task whenever its promises have settled, until both are done. */
export async function runBetweenPromises<T>(
  test: (waits: Waits) => T | PromiseLike<T>,
  time: Time,
): Promise<T> {
  const turns = new HostTurns();
  const flushes: (() => void)[] = [];
  const flush = (): Promise<void> => new Promise((resolve) => flushes.push(resolve));
  try {
    let outcome: PromiseSettledResult<T> | undefined;
    void Promise.allSettled([test({ flush, sleep })]).then(([first]) => (outcome = first));
    for (const count = time.counter(); ; count()) {
      await turns.next();
      if (outcome?.status === 'rejected') throw outcome.reason;
      if (time.step()) continue;
      time.verify();
      if (flushes.length) flushes.shift()!();
      else if (outcome) return outcome.value;
      else
        throw new Error(
          `runAsync: the callback is still waiting at frame ${time.frame()}, but no task is left. It awaits real I/O, a real timer or something that never comes.`,
        );
    }
  } finally {
    turns.close();
  }
}

function sleep(duration: number): Promise<void> {
  duration = readNumber('sleep', 'duration', duration, 0);
  return new Promise((resolve) => currentClock().setTimer(resolve, duration));
}
