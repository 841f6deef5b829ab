import { shared } from './shared';

/** What the running code belongs to: a `scope` that is being set up, or a run of a tracked function. */
export interface Scope {
  /** Takes a subscription or value that is made now. */
  add(teardown: { unsubscribe(): void }): void;
  /** Within a run, brings the node of a value that is read up to date, and may make it a source. */
  track?: ((node: never) => void) | undefined;
}

/** One slot serves ownership and tracking, so whoever calls others' code has only this to clear. */
export const scopes = /* @__PURE__ */ shared<{ current: Scope | undefined }>('scopes', {
  current: undefined,
});

/**
 * Calls `run` apart from the `effect`, `computed` or `resource` that is running: what it reads is not tracked, and
 * what it makes is not owned. It is for a method through which users set off a stream's callbacks.
 *
 * @example
 * ```ts
 * import { unscoped } from '@millrace/core/kit';
 *
 * const count = reflex({ initialValue: 1 });
 * effect(() => unscoped(() => console.log(count.value))); // 1
 * count.setValue(2); // nothing
 * ```
 */
export function unscoped<R>(run: () => R): R {
  const scope = scopes.current;
  if (!scope?.track) return run();
  scopes.current = undefined;
  try {
    return run();
  } finally {
    scopes.current = scope;
  }
}
