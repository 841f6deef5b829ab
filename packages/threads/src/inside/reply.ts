import type { End, JobRequest, Reply } from '../protocol';
import type { Runtime } from './runtime';

/**
 * Sends a job's values, and its end if there is one. When a value cannot be cloned, it sends those before it and
 * returns the end that the job should have instead.
 */
export function reply(runtime: Runtime, job: JobRequest, values: unknown[], end?: End): End | undefined {
  try {
    const { movable, nodeBuffers } = runtime.buffersIn(end?.error ? [values, end] : values);
    const message: Reply = { kind: 'values', id: job.id, values, end, nodeBuffers };
    const moved = job.transfer ? movable : undefined;
    if (moved) runtime.checkMovable(moved);
    runtime.port.postMessage(message, moved);
    return undefined;
  } catch (cause) {
    const culprit = values.findIndex((value) => {
      try {
        if (job.transfer) runtime.checkMovable(runtime.buffersIn(value).movable);
        structuredClone(value);
        return false;
      } catch {
        return true;
      }
    });
    if (culprit > 0) runtime.reply(runtime, job, values.slice(0, culprit));
    const text = `task: a result of "${job.exportName}" cannot be cloned out of its thread: ${String(cause)}`;
    return { error: runtime.packError(runtime, new TypeError(text, { cause })) };
  }
}
