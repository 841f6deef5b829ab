import { checkFunction } from '../runtime/arguments';
import { scopes } from '../runtime/scopes';
import { current } from './delivery';

/**
 * Runs `read`, and returns its result. The values that it reads do not become sources of the `computed`, `effect`
 * or `resource` that called it.
 *
 * @example
 * ```ts
 * const page = reflex({ initialValue: 'home' });
 * const user = reflex({ initialValue: 'guest' });
 * effect(() => console.log(page.value, untracked(() => user.value))); // home guest
 * user.setValue('admin'); // nothing
 * ```
 */
export function untracked<R>(read: () => R): R {
  checkFunction('untracked', 'the callback', read);
  const scope = scopes.current;
  if (!scope?.track) return read();
  // What it makes still belongs to the run.
  scopes.current = { add: scope.add.bind(scope), track: current };
  try {
    return read();
  } finally {
    scopes.current = scope;
  }
}
