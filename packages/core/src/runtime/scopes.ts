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
