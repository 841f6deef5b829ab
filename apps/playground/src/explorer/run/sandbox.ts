import { firstValueFrom, of, parallelMap, task, threadPool, timeout, TimeoutError } from 'millrace';
import type { ThreadPool } from 'millrace';
import type { Scenario } from '../scenario';
import type { Outcome } from './outcome';
import threadUrl from './thread?worker&url';

const TIME_LIMIT = 3000;

const load = task<undefined, void>(new URL(threadUrl, location.href), 'load');
const runScenario = task<Scenario, Outcome>(new URL(threadUrl, location.href), 'runScenario');

/** Runs the user's code on a thread, so that nothing it does can stall the page. */
export class Sandbox {
  private thread: Promise<ThreadPool> | undefined;

  /** Gives a problem as an outcome, and never rejects. Start one run at a time. */
  async run(scenario: Scenario): Promise<Outcome> {
    let pool: ThreadPool | undefined;
    try {
      // The thread loads first, so that a slow network does not count against the time limit.
      pool = await (this.thread ??= startThread());
      return await firstValueFrom(of(scenario).pipe(parallelMap(runScenario, { pool }), timeout(TIME_LIMIT)));
    } catch (error) {
      void pool?.shutdown();
      this.thread = undefined;
      return { problem: explain(error as Error) };
    }
  }
}

async function startThread(): Promise<ThreadPool> {
  const pool = threadPool({ size: 1 });
  try {
    await firstValueFrom(of(undefined).pipe(parallelMap(load, { pool })));
    return pool;
  } catch (error) {
    void pool.shutdown();
    throw error;
  }
}

function explain(error: Error): string {
  return error instanceof TimeoutError
    ? `Stopped after ${TIME_LIMIT / 1000} seconds. Is there an endless loop?`
    : error.message;
}
