import { readCount, readNumber } from '@millrace/core/kit';
import { checkOptions } from '../arguments';
import { coreCount, spawnThread } from '../hosts/host';
import { Pool, type ThreadPool } from './pool';

/** The options of {@link threadPool}. */
export interface ThreadPoolOptions {
  /** The most threads that it runs at once. The default is one for each core. */
  size?: number | undefined;
  /** The milliseconds after which an idle thread stops. The default is `Infinity`. */
  idleTimeout?: number | undefined;
}

/**
 * Makes a pool of your own.
 *
 * @example
 * ```ts
 * const pool = threadPool({ size: 2 });
 * const basename = task<string, string>('node:path', 'basename');
 * await lastValueFrom(of('/a/b').pipe(parallelMap(basename, { pool }))); // b
 * await pool.shutdown();
 * ```
 */
export function threadPool(options: ThreadPoolOptions = {}): ThreadPool {
  checkOptions('threadPool', options);
  const { size = coreCount(), idleTimeout = Infinity } = options;
  return new Pool(
    spawnThread,
    readCount('threadPool', 'size', size, 1),
    readNumber('threadPool', 'idleTimeout', idleTimeout, 0),
  );
}
