import { setImmediate as turn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Observable, Subscription } from 'millrace';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** Subscribes until `started` settles, and tells whether the observer can be collected after that. */
export async function isReleased(
  stream: Observable<unknown>,
  started: () => Promise<unknown> = turn,
): Promise<boolean> {
  const subscriptions: Subscription[] = [];
  const observer = observe(stream, subscriptions);
  await started();
  subscriptions.pop()!.unsubscribe();
  for (let round = 0; round < 3; round++) {
    await turn();
    collectGarbage();
  }
  return observer.deref() === undefined;
}

function observe(stream: Observable<unknown>, subscriptions: Subscription[]): WeakRef<object> {
  const observer = {};
  subscriptions.push(stream.subscribe(observer));
  return new WeakRef(observer);
}
