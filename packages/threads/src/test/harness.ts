import { Flow, type Observable } from '@millrace/core';
import { onTestFinished } from 'vitest';
import type { ThreadPool } from '../pools/pool';
import { threadPool } from '../pools/thread-pool';
import { task, type Task } from '../task';

export const fixture = (name?: string): Task<unknown, unknown> =>
  task(new URL('tasks.js', import.meta.url), name);

export const newCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(8));

export function openGate(cell: Int32Array): void {
  Atomics.store(cell, 1, 1);
  Atomics.notify(cell, 1);
}

/** A pool that lasts as long as the test. */
export function testPool(size: number, idleTimeout?: number): ThreadPool {
  const pool = threadPool({ size, idleTimeout });
  onTestFinished(() => pool.shutdown());
  return pool;
}

export interface Recording<T> {
  values: T[];
  flow: Flow;
  /** Settles with `'complete'` or `{ error }`. */
  end: Promise<unknown>;
}

/** Records a stream, through a flow that the test can pause and close. */
export function record<T>(
  source: Observable<T>,
  onValue?: (flow: Flow, count: number) => void,
): Recording<T> {
  const values: T[] = [];
  const flow = new Flow();
  const end = new Promise((resolve) => {
    const close = (outcome: unknown): void => {
      resolve(outcome);
      flow.unsubscribe();
    };
    source.attach({
      flow,
      next(value) {
        values.push(value);
        onValue?.(flow, values.length);
      },
      error: (error) => close({ error }),
      complete: () => close('complete'),
    });
  });
  return { values, flow, end };
}

/** All the values of a stream. It rejects with the stream's error. */
export async function collect<T>(source: Observable<T>): Promise<T[]> {
  const values: T[] = [];
  await source.forEach((value) => void values.push(value));
  return values;
}
