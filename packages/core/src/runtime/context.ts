/** An async context, such as that of Node's `AsyncLocalStorage`, in which code can be run later. */
export interface Context {
  runInAsyncScope<A extends unknown[], R>(run: (...values: A) => R, self?: unknown, ...values: A): R;
}

interface Host {
  process?: { getBuiltinModule?(id: string): { AsyncResource?: new (type: string) => Context } | undefined };
}

/** `null` once the host is known to have none. */
let Resource: (new (type: string) => Context) | null | undefined;

/** The async context of the caller, if the host has such contexts. */
export function captureContext(): Context | undefined {
  if (Resource === undefined)
    Resource = (globalThis as Host).process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource ?? null;
  return Resource ? new Resource('Millrace') : undefined;
}

/**
 * Makes `callback` run in the async context of this call (that of `AsyncLocalStorage`), whoever calls it. Use it
 * where subscriptions share a timer, a thread or a connection. A host without such contexts gets `callback` back.
 */
export function bindContext<A extends unknown[], R>(callback: (...values: A) => R): (...values: A) => R {
  const context = captureContext();
  return context ? (...values) => context.runInAsyncScope(callback, undefined, ...values) : callback;
}
