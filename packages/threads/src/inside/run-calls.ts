import type { CallRequest, End } from '../protocol';
import type { Runtime, Work } from './runtime';

/**
 * Runs a batch of calls, one after another. A batch is sized to take about a millisecond. One that turns out
 * slow stops early, so that the pool can share out the rest, or drop it if the subscriber has gone.
 */
export function runCalls(runtime: Runtime, request: CallRequest): void {
  const BUDGET_MS = 4;
  const { inputs } = request;
  const results: unknown[] = [];
  let started = 0;

  const batch = {
    run(work: Work): void {
      while (results.length < inputs.length && !(results.length && performance.now() - started > BUDGET_MS)) {
        let result;
        try {
          result = work(inputs[results.length]);
          if (typeof (result as Partial<PromiseLike<unknown>> | null)?.then === 'function') {
            return batch.await(result, work);
          }
        } catch (error) {
          return batch.fail(error);
        }
        results.push(result);
      }
      batch.end({ elapsed: performance.now() - started });
    },
    await(promise: unknown, work: Work): void {
      Promise.resolve(promise).then(
        (result) => {
          results.push(result);
          batch.run(work);
        },
        (error) => batch.fail(error),
      );
    },
    fail(error: unknown): void {
      batch.end({ error: runtime.packError(runtime, error) });
    },
    end(end: End): void {
      runtime.afterOutput(() => {
        const failure = runtime.reply(runtime, request, results, end);
        if (failure) runtime.reply(runtime, request, [], failure);
      });
    },
  };

  runtime.loadExport(runtime, request).then(
    (work) => {
      started = performance.now();
      batch.run(work);
    },
    (error) => batch.fail(error),
  );
}
