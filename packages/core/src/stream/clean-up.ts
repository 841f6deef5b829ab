// Unsubscribing is synchronous, but it may start work that is not: closing an iterator, a stream or a resource.
// Each flow has a keeper, mostly its consumer's flow, which lists that work for whoever wants to wait for it.
import { reportUnhandledError } from '../runtime/config';
import { UnsubscriptionError } from '../runtime/errors';
import { isPromiseLike, noop } from '../runtime/functions';
import { shared } from '../runtime/shared';
import type { Flow } from './flow';
import type { Subscription } from './subscription';

/** The keeper that is being closed. It also gets what starts beyond its own flows, as above a `share`. */
const closing = /* @__PURE__ */ shared<{ keeper?: Subscription | undefined }>('closing', {});

/**
 * Calls `close`, from a teardown of `flow`. A consumer that waits for clean-up waits for the promise that it
 * returns, and fails with its error.
 *
 * @param unclaimed - gets the error if no consumer waits; the default reports it as unhandled
 */
export function cleanUp(
  flow: Flow,
  close: () => unknown,
  unclaimed: (error: unknown) => void = reportUnhandledError,
): void {
  const keeper = closing.keeper ?? flow.keeper;
  const fail = (error: unknown): void => (keeper.onCleanUpError ?? unclaimed)(error);
  try {
    const result = close();
    if (!isPromiseLike(result)) return;
    const pending = (keeper.cleanUps ??= new Set());
    const work: Promise<unknown> = Promise.resolve(result)
      .catch(fail)
      .finally(() => pending.delete(work));
    pending.add(work);
  } catch (error) {
    fail(error);
  }
}

/**
 * Takes on the clean-up of a consumer's subscription. It returns a function that unsubscribes, and whose promise
 * settles when all clean-up has: with its error, or an `UnsubscriptionError` if there are several.
 *
 * @param onError - hears of a clean-up that fails while the subscription is open, such as that of an inner
 */
export function awaitCleanUp(keeper: Subscription, onError?: (error: unknown) => void): () => Promise<void> {
  const errors: unknown[] = [];
  let closed: Promise<void> | undefined;
  keeper.onCleanUpError = (error) => {
    errors.push(error);
    if (!keeper.closed) onError?.(error);
  };
  const close = async (): Promise<void> => {
    const outer = closing.keeper;
    closing.keeper = keeper;
    try {
      keeper.unsubscribe();
    } catch (error) {
      errors.push(error);
    }
    closing.keeper = outer;
    // A generator that is running is closed only when it has yielded, further up this stack.
    await Promise.resolve();
    for (const work of keeper.cleanUps ?? []) await work;
    keeper.onCleanUpError = undefined;
    if (errors.length) throw errors.length > 1 ? new UnsubscriptionError(errors) : errors[0];
  };
  return () => {
    // A consumer that is busy with its last value asks for the outcome later.
    (closed ??= close()).catch(noop);
    return closed;
  };
}
