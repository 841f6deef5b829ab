import { isObservable, type Subscribable, type Unsubscribable } from '@millrace/core';
import type { Timeline } from '../time/timeline';
import { message, type SubscriptionLog, type TestMessage } from './messages';

/** Subscribes for the span that `log` gives. The list that it returns fills as time passes. */
export function observe(
  source: Subscribable<unknown>,
  log: SubscriptionLog,
  timeline: Timeline,
): TestMessage[] {
  const messages: TestMessage[] = [];
  let subscription: Unsubscribable | undefined;

  // An inner stream stands for its own messages, timed from its arrival.
  const materialize = (value: unknown): unknown => {
    if (!isObservable(value)) return value;
    const inner: TestMessage[] = [];
    collect(value, inner, timeline.now, (innerValue) => innerValue);
    return inner;
  };
  const collect = (
    stream: Subscribable<unknown>,
    into: TestMessage[],
    origin: number,
    convert: (value: unknown) => unknown,
  ): Unsubscribable =>
    stream.subscribe({
      next: (value) => into.push(message(timeline.now - origin, 'N', convert(value))),
      error: (error) => into.push(message(timeline.now - origin, 'E', undefined, error)),
      complete: () => into.push(message(timeline.now - origin, 'C')),
    });

  const start = log.subscribedFrame < Infinity ? log.subscribedFrame : 0;
  timeline.script(() => (subscription = collect(source, messages, 0, materialize)), start);
  if (log.unsubscribedFrame < Infinity)
    timeline.script(() => subscription?.unsubscribe(), log.unsubscribedFrame);
  return messages;
}
