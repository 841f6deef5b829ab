import { failure } from './expectation';
import type { SubscriptionLog } from './messages';

/** A stream whose subscriptions are logged. */
export interface WatchedStream {
  readonly name: string;
  readonly logs: readonly SubscriptionLog[];
}

/** Throws if one of the streams has a subscriber, or a timer is pending. `timers` holds when each is due. */
export function checkForLeaks(
  streams: readonly WatchedStream[],
  timers: readonly number[],
  frame: number,
): void {
  const subscriptions = streams.flatMap(({ name, logs }) =>
    logs
      .filter((log) => log.unsubscribedFrame === Infinity)
      .map((log) => `a subscription to ${name}, since frame ${log.subscribedFrame}`),
  );
  const leaks = [...subscriptions, ...timers.map((time) => `a timer, due at frame ${time}`)];
  if (leaks.length) throw failure(`Left open at frame ${frame}:\n  ${leaks.join('\n  ')}`);
}
