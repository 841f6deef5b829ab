import type { ObservableInput, ObservedValueOf } from '@millrace/core';
import { Outlet } from './outlet';
import { sourceOf } from './source-of';

/**
 * Makes a web `ReadableStream` that pulls one value for each read. The first read subscribes, and cancelling
 * unsubscribes and waits for the source's clean-up.
 *
 * @example
 * ```ts
 * const body = toReadableStream(of('mill', 'race')).pipeThrough(new TextEncoderStream());
 * await new Response(body).text(); // millrace
 * ```
 */
export function toReadableStream<O extends ObservableInput<unknown>>(
  source: O,
): ReadableStream<ObservedValueOf<O>> {
  const values = sourceOf('toReadableStream', source);
  let outlet: Outlet<ObservedValueOf<O>>;
  return new ReadableStream<ObservedValueOf<O>>(
    {
      start(controller) {
        outlet = new Outlet('toReadableStream', values, {
          failsOnDemand: true,
          write(value) {
            controller.enqueue(value);
            return false;
          },
          end: () => controller.close(),
          fail: (error) => controller.error(error),
        });
      },
      pull: () => outlet.demand(),
      cancel: () => outlet.leave(),
    },
    // An error empties the stream's own queue, so nothing may wait there.
    { highWaterMark: 0 },
  );
}
