import type { Runtime } from './runtime';

/** If the process was started with tsx, turns that on in this thread. On Node 20 it serves only the main one. */
export function enableTsx(runtime: Runtime): Promise<void> {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.getBuiltinModule) return Promise.resolve();
  // An option names either the package, or a file of the copy that the `tsx` command belongs to.
  const entry = process.execArgv
    .concat(process.env.NODE_OPTIONS?.match(/"[^"]*"|[^\s"]+/g) ?? [])
    .map((option) => option.replace(/^--[\w-]+=|"/g, ''))
    .find((option) => /^tsx(\/(esm|cjs))?$|[\\/]tsx[\\/]dist[\\/]/.test(option));
  if (!entry) return Promise.resolve();
  const path = process.getBuiltinModule('node:path');
  const base = entry.startsWith('file:') ? entry : path.resolve(entry.startsWith('tsx') ? 'index.js' : entry);
  const load = process.getBuiltinModule('node:module').createRequire(base);
  (load('tsx/cjs/api') as { register(): unknown }).register();
  // The CommonJS build of this one cannot find its own hooks.
  const api = load.resolve('tsx/esm/api').replace(/\.cjs$/, '.mjs');
  return runtime
    .importModule(process.getBuiltinModule('node:url').pathToFileURL(api).href)
    .then(({ register }) => void (register as () => unknown)());
}
