/** Node's `process`, or `undefined` in a browser. Bundlers do not take its `getBuiltinModule` for an import. */
export function node(): NodeJS.Process | undefined {
  const { process } = globalThis as Partial<typeof globalThis>;
  return process?.getBuiltinModule ? process : undefined;
}

/** Calls `run` every `period` ms on a timer that the program does not notice. Returns what stops it. */
export function every(period: number, run: () => void): () => void {
  const [set, clear] = [outsideZones('setInterval'), outsideZones('clearInterval')];
  const timer = set(run, period);
  (timer as { unref?(): void }).unref?.();
  return () => clear(timer);
}

/** Calls `listener` with each error that nothing handles, and leaves its fate alone. Returns what stops it. */
export function onUnhandled(listener: (error: unknown) => void): () => void {
  const process = node();
  if (process) {
    process.on('uncaughtExceptionMonitor', listener);
    return () => process.off('uncaughtExceptionMonitor', listener);
  }
  const stop = new AbortController();
  const host = globalThis as Partial<typeof globalThis>;
  host.addEventListener?.('error', (event) => listener(event.error), { signal: stop.signal });
  host.addEventListener?.('unhandledrejection', (event) => listener(event.reason), { signal: stop.signal });
  return () => stop.abort();
}

/** A timer in a zone would keep Angular from ever being stable. zone.js keeps the host's own under this prefix. */
function outsideZones<Name extends 'setInterval' | 'clearInterval'>(name: Name): (typeof globalThis)[Name] {
  return Reflect.get(globalThis, `__zone_symbol__${name}`) ?? globalThis[name];
}
