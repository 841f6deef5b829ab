import { scopes } from '../runtime/scopes';
import { Subscription, type TeardownLogic, type Unsubscribable } from '../stream/subscription';
import type { Disposer } from './types';

interface Parts {
  (): void;
  closed: boolean;
  unsubscribe(): void;
  [Symbol.dispose](): void;
  [Symbol.asyncDispose]: typeof disposeAsync;
  add: typeof add;
  remove: typeof remove;
  /** Made by the first `add`, which few subscribers call. */
  added?: Subscription;
}

/** Makes a function that stops `target`, with the members of a subscription. The present scope owns it. */
export function disposer(given: Unsubscribable): Disposer {
  let target: Unsubscribable | undefined = given;
  const stop = function self(): void {
    const parts = self as Parts;
    const stopping = target;
    if (stopping === undefined) return;
    parts.closed = true;
    // Whoever keeps the function after this keeps nothing else.
    target = undefined;
    stopping.unsubscribe();
    parts.added?.unsubscribe();
  } as Parts;
  stop.closed = false;
  stop.unsubscribe = stop[Symbol.dispose] = stop;
  stop[Symbol.asyncDispose] = disposeAsync;
  stop.add = add;
  stop.remove = remove;
  scopes.current?.add(stop);
  return stop as unknown as Disposer;
}

function disposeAsync(this: Parts): Promise<void> {
  return new Subscription(this)[Symbol.asyncDispose]();
}

function add(this: Parts, teardown: TeardownLogic): void {
  (this.closed ? Subscription.EMPTY : (this.added ??= new Subscription())).add(teardown);
}

function remove(this: Parts, teardown: Exclude<TeardownLogic, void>): void {
  this.added?.remove(teardown);
}
