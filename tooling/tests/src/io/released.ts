import { setImmediate as turn } from 'node:timers/promises';
import type { Observable, Subscription } from 'millrace';
import { survivors } from '../endings/collection';

/** Subscribes until `started` settles, and tells whether the observer can be collected after that. */
export async function isReleased(
  stream: Observable<unknown>,
  started: () => Promise<unknown> = turn,
): Promise<boolean> {
  const subscriptions: Subscription[] = [];
  const observer = observe(stream, subscriptions);
  await started();
  subscriptions.pop()!.unsubscribe();
  return (await survivors([['observer', observer]])).length === 0;
}

function observe(stream: Observable<unknown>, subscriptions: Subscription[]): WeakRef<object> {
  const observer = {};
  subscriptions.push(stream.subscribe(observer));
  return new WeakRef(observer);
}
