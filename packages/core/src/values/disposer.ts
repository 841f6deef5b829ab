import { Subscription, type TeardownLogic } from '../stream/subscription';
import type { Disposer } from './types';

interface Parts {
  (): void;
  closed: boolean;
  unsubscribe(): void;
  [Symbol.dispose](): void;
  add: typeof add;
  remove: typeof remove;
  /** Made by the first `add`, which few subscribers call. */
  added?: Subscription;
}

/** Makes a function that stops `target`, with the members of a subscription. */
export function disposer(target: { unsubscribe(): void }): Disposer {
  const stop = (() => {
    if (stop.closed) return;
    stop.closed = true;
    target.unsubscribe();
    stop.added?.unsubscribe();
  }) as Parts;
  stop.closed = false;
  stop.unsubscribe = stop[Symbol.dispose] = stop;
  stop.add = add;
  stop.remove = remove;
  return stop as unknown as Disposer;
}

function add(this: Parts, teardown: TeardownLogic): void {
  (this.closed ? Subscription.EMPTY : (this.added ??= new Subscription())).add(teardown);
}

function remove(this: Parts, teardown: Exclude<TeardownLogic, void>): void {
  this.added?.remove(teardown);
}
