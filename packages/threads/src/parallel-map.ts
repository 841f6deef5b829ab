import { config, type OperatorFunction, type QueueOptions } from '@millrace/core';
import { argumentError, operator, readCount, readHighWaterMark } from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { ParallelMapSink } from './calls/parallel-map-sink';
import { coreCount } from './hosts/host';
import { checkPool, type Pool, type ThreadPool } from './pools/pool';
import { computationPool } from './pools/ready-pools';
import { checkTask, type Task } from './task';

/** The options of {@link parallelMap}. */
export interface ParallelMapOptions<In> extends QueueOptions {
  /** Where it runs. The default is `computationPool()`. */
  pool?: ThreadPool | undefined;
  /** How many calls may run at once. The default is the pool's size, or four a core if that has no limit. */
  concurrency?: number | undefined;
  /** Whether results keep the order of their inputs. The default is true; false emits each when it is ready. */
  ordered?: boolean | undefined;
  /** Whether the calls that wait or run finish before an error of the source goes on. The default is false. */
  delayError?: boolean | undefined;
  /**
   * Moves buffers rather than copying them, so the sender loses them. `true` moves those in inputs and results.
   * A function lists what to move with an input.
   */
  transfer?: boolean | ((input: In) => readonly object[]) | undefined;
}

/**
 * Maps each value with a task, on a pool of threads. It pauses its source when the threads fall behind, and
 * starts nothing new while its consumer is paused.
 *
 * @example
 * ```ts
 * const square = task<number, number>('data:text/javascript,export default (n) => n * n');
 * of(1, 2, 3).pipe(parallelMap(square)); // 1 4 9
 * ```
 */
export function parallelMap<In, Out>(
  task: Task<In, Out>,
  options: ParallelMapOptions<NoInfer<In>> = {},
): OperatorFunction<In, Awaited<Out>> {
  checkTask('parallelMap', task);
  checkOptions('parallelMap', options);
  const { pool, ordered = true, delayError = false, transfer = false } = options;
  checkPool('parallelMap', pool);
  const concurrency =
    options.concurrency === undefined
      ? undefined
      : readCount('parallelMap', 'concurrency', options.concurrency, 1);
  const highWaterMark = readHighWaterMark('parallelMap', options.highWaterMark);
  if (typeof ordered !== 'boolean') throw argumentError('parallelMap', 'ordered', 'a boolean', ordered);
  if (typeof delayError !== 'boolean')
    throw argumentError('parallelMap', 'delayError', 'a boolean', delayError);
  if (typeof transfer !== 'boolean' && typeof transfer !== 'function') {
    throw argumentError('parallelMap', 'transfer', 'a boolean or a function', transfer);
  }
  return operator((downstream) => {
    const chosen = pool ?? (computationPool() as Pool);
    return new ParallelMapSink<In, Awaited<Out>>(downstream, {
      task,
      pool: chosen,
      concurrency: concurrency ?? (chosen.size < Infinity ? chosen.size : 4 * coreCount()),
      ordered,
      delayError,
      transfer,
      highWaterMark: highWaterMark ?? config.highWaterMark,
    });
  });
}
