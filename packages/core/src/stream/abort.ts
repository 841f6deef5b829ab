import type { Flow } from './flow';

/** Lets an `AbortSignal` end a subscription. */
export interface SubscribeOptions {
  /** Unsubscribes when it aborts. A promise that waits for the stream rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** Closes `flow` when `signal` aborts. The listener goes when the flow closes, for whatever reason. */
export function closeOnAbort(flow: Flow, signal?: AbortSignal, onAbort?: (reason: unknown) => void): void {
  if (!signal) return;
  const abort = (): void => {
    onAbort?.(signal.reason);
    flow.unsubscribe();
  };
  if (signal.aborted) return abort();
  signal.addEventListener('abort', abort);
  flow.add(() => signal.removeEventListener('abort', abort));
}
