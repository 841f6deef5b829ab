import { node, spawnNodeThread } from './node';
import type { Port, PortListener } from './port';
import { spawnWebWorker } from './web';

/** Starts a thread of the kind that this host has. */
export function spawnThread(listener: PortListener): Port {
  if (node()) return spawnNodeThread(listener);
  if (typeof Worker === 'function') return spawnWebWorker(listener);
  throw new Error('This host has neither worker threads nor Web Workers.');
}

export function coreCount(): number {
  const { navigator } = globalThis as Partial<typeof globalThis>;
  return node()?.getBuiltinModule('node:os').availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}

/** Sets a timer that does not keep the process alive, and returns what cancels it. */
export function backgroundTimer(run: () => void, delay: number): () => void {
  const set = setTimeout;
  let cancelled = false;
  // Hosts keep a delay in 32 bits, and fire at once when it is longer. That is 24 days: as good as never.
  const handle = delay > 0x7fffffff ? undefined : set(() => cancelled || run(), delay);
  (handle as { unref?(): void } | undefined)?.unref?.();
  return () => {
    cancelled = true;
    // Fake timers may have come or gone since, and one kind cannot clear the other's.
    if (set === setTimeout) clearTimeout(handle);
  };
}
