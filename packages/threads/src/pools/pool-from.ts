import { argumentError } from '@millrace/core/kit';
import { borrowThread, type ThreadExecutor } from '../hosts/executor';
import { coreCount } from '../hosts/host';
import { Pool, type ThreadPool } from './pool';

/**
 * Makes a pool that borrows the threads of a Piscina or Tinypool instance, and gives each back as soon as it is
 * idle. The executor stays yours: `shutdown()` stops this pool's work, and does not destroy the executor.
 *
 * @example
 * ```ts
 * const { Piscina } = await import('piscina');
 * const pool = poolFrom(new Piscina({ maxThreads: 2 }));
 * of('/a/b').pipe(parallelMap(task<string, string>('node:path', 'basename'), { pool })); // b
 * ```
 */
export function poolFrom(executor: ThreadExecutor): ThreadPool {
  if (typeof (executor as Partial<ThreadExecutor> | null)?.run !== 'function') {
    throw argumentError('poolFrom', 'executor', 'a Piscina or Tinypool instance', executor);
  }
  const size = executor.options?.maxThreads ?? coreCount();
  return new Pool((listener) => borrowThread(executor, listener), size, 0);
}
