import type { Subscribable, Subscription } from '@millrace/core';
import type { Flow } from '@millrace/core/kit';
import type { Outlet, Source } from './runtime';

type Teardown = (() => void) | (Pick<Subscription, 'unsubscribe'> & Partial<Flow>);

/**
 * Subscribes to a Millrace or RxJS stream. Gives `undefined` for anything else.
 *
 * The observer is also a subscription. Both libraries `add` their own to such an observer before the source
 * starts, which is how a synchronous source can be stopped. What Millrace adds is its flow, so it can be paused
 * too, whichever copy of core the task's module has.
 */
export function followObservable(input: unknown, outlet: Outlet): Source | undefined {
  const observable = Object(input) as Subscribable<unknown>;
  if (typeof observable.subscribe !== 'function') return undefined;
  const teardowns = new Set<Teardown>();
  let flow: Flow | undefined;
  let paused = false;

  const subscriber = {
    closed: false,
    next(value: unknown): void {
      outlet.next(value);
    },
    error(error: unknown): void {
      outlet.error(error);
    },
    complete(): void {
      outlet.complete();
    },
    add(teardown?: Teardown): void {
      if (!teardown || teardown === (subscriber as unknown)) return;
      if (subscriber.closed) return subscriber.run(teardown);
      teardowns.add(teardown);
      if (typeof teardown === 'function') return;
      if (teardown.whenResumed) flow ??= teardown as Flow;
      // RxJS adds one for each inner stream, and those that have ended must not pile up.
      teardown.add?.(() => subscriber.remove(teardown));
    },
    remove(teardown: Teardown): void {
      teardowns.delete(teardown);
    },
    run(teardown: Teardown): void {
      if (typeof teardown === 'function') teardown();
      else teardown.unsubscribe();
    },
    unsubscribe(): void {
      if (subscriber.closed) return;
      subscriber.closed = true;
      const errors = [];
      for (const teardown of teardowns) {
        try {
          subscriber.run(teardown);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length) throw errors[0];
    },
  };

  return {
    start() {
      subscriber.add(observable.subscribe(subscriber));
    },
    setPaused(value) {
      if (paused === value) return;
      paused = value;
      if (paused) flow?.pause();
      else flow?.resume();
    },
    stop() {
      subscriber.unsubscribe();
    },
  };
}
