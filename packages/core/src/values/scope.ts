import { checkFunction } from '../runtime/arguments';
import { scopes } from '../runtime/scopes';
import { Subscription } from '../stream/subscription';
import { disposer } from './disposer';
import type { Disposer } from './types';

/**
 * Runs `setUp`, and returns one disposer for the derived values, effects, subscriptions and scopes made while it ran.
 * If `setUp` throws, they are disposed at once.
 *
 * @example
 * ```ts
 * const count = reflex({ initialValue: 1 });
 * const dispose = scope(() => {
 *   scan(count, (sum, n) => sum + n, 0).subscribe(console.log); // 1
 * });
 * dispose();
 * ```
 */
export function scope(setUp: () => void): Disposer {
  checkFunction('scope', 'the callback', setUp);
  const outer = scopes.current;
  const owned = new Subscription();
  const dispose = disposer(owned);
  // Within a tracked run, reads go on being tracked.
  scopes.current = outer?.track ? { add: owned.add.bind(owned), track: outer.track.bind(outer) } : owned;
  try {
    setUp();
  } catch (error) {
    dispose();
    throw error;
  } finally {
    scopes.current = outer;
  }
  return dispose;
}
