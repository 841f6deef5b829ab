import { coreCount, spawnThread } from '../hosts/host';
import { Pool, type ThreadPool } from './pool';

// Each function gives the same pool every time, until that pool is shut down.
let computation: Pool | undefined;
let io: Pool | undefined;
let single: Pool | undefined;
let newThread: Pool | undefined;

/**
 * The shared pool for work that keeps a core busy: one thread for each core. It is the default.
 *
 * @example
 * ```ts
 * computationPool().size; // the number of cores
 * ```
 */
export function computationPool(): ThreadPool {
  return (computation = living(computation) ?? new Pool(spawnThread, coreCount(), Infinity));
}

/**
 * The shared pool for work that blocks. It grows on demand, and a thread stops after ten idle seconds.
 *
 * @example
 * ```ts
 * const exists = task<string, boolean>('node:fs', 'existsSync');
 * of('.').pipe(parallelMap(exists, { pool: ioPool(), concurrency: 16 })); // true
 * ```
 */
export function ioPool(): ThreadPool {
  return (io = living(io) ?? new Pool(spawnThread, Infinity, 10_000));
}

/**
 * The shared pool of one thread. Its tasks run one at a time, and see the same module state.
 *
 * @example
 * ```ts
 * singlePool().size; // 1
 * ```
 */
export function singlePool(): ThreadPool {
  return (single = living(single) ?? new Pool(spawnThread, 1, Infinity));
}

/**
 * The shared pool that starts a thread for each task and stops it afterwards, so that no state is left over.
 *
 * @example
 * ```ts
 * const basename = task<string, string>('node:path', 'basename');
 * of('/a/b').pipe(parallelMap(basename, { pool: newThreadPool() })); // b
 * ```
 */
export function newThreadPool(): ThreadPool {
  return (newThread = living(newThread) ?? new Pool(spawnThread, Infinity, 0, false));
}

function living(pool: Pool | undefined): Pool | undefined {
  return pool?.isShutDown ? undefined : pool;
}
