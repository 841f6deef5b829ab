import type { Subscription, Unsubscribable } from './subscription';

/**
 * If `observer` is one of RxJS's subscribers, closes it when `subscription` closes. RxJS's own `subscribe` returns
 * the subscriber itself, and its operators count on the two being one.
 */
export function closeSubscriberWith(subscription: Pick<Subscription, 'add'>, observer: unknown): void {
  const candidate = observer as { isStopped?: boolean; add?: unknown } | null | undefined;
  // Its subjects have `isStopped` too, but no `add`.
  if (candidate?.isStopped === false && candidate.add) subscription.add(observer as Unsubscribable);
}
