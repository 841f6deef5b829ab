import type { JobRequest } from '../protocol';
import type { Runtime, Work } from './runtime';

// Asking the host for a module again costs more than a batch of small tasks does.
type Loader = Runtime & { modules?: Map<string, Record<string, unknown>> };

/** Finds a task's function, or rejects with an error that says what is missing. */
export function loadExport(runtime: Loader, { url, exportName }: JobRequest): Promise<Work> {
  const modules = (runtime.modules ??= new Map<string, Record<string, unknown>>());
  const where = url.length > 200 ? `${url.slice(0, 200)}…` : url;
  return Promise.resolve(modules.get(url) ?? runtime.importModule(url)).then(
    (exported) => {
      modules.set(url, exported);
      if (typeof exported[exportName] === 'function') return exported[exportName] as Work;
      const names = Object.keys(exported).filter((name) => typeof exported[name] === 'function');
      throw new TypeError(
        `task: ${where} exports no function named "${exportName}". It exports: ${names.join(', ') || 'none'}.`,
      );
    },
    (cause: unknown) => {
      if (cause instanceof Error) {
        // Node names the importer, whose URL is this whole program.
        for (const key of ['stack', 'message'] as const) {
          Reflect.set(cause, key, cause[key]?.replace(/ imported from data:.*/, ''));
        }
      }
      throw new Error(`task: a thread cannot load the module ${where}: ${String(cause)}`, { cause });
    },
  );
}
