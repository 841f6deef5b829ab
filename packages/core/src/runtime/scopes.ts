import { shared } from './shared';

/** `current` is the `scope` that is being set up, if any. It takes the subscriptions and values made now. */
export const scopes = /* @__PURE__ */ shared<{
  current: { add(teardown: { unsubscribe(): void }): void } | undefined;
}>('scopes', {
  current: undefined,
});
