import type { JobRequest } from '../protocol';
import type { Runtime, Work } from './runtime';

type Exports = Record<string, unknown>;

type Loader = Runtime & {
  /** Asking the host for a module again costs more than a batch of small tasks does. */
  modules?: Map<string, Exports>;
  tsxEnabled?: Promise<void>;
};

/** Finds a task's function, or rejects with an error that says what is missing. */
export function loadExport(runtime: Loader, { url, exportName }: JobRequest): Promise<Work> {
  const modules = (runtime.modules ??= new Map<string, Exports>());
  const where = url.length > 200 ? `${url.slice(0, 200)}…` : url;

  const loader = {
    load(): Promise<Exports> {
      if (!/^file:[^?#]*\.([cm]?ts|[jt]sx)([?#]|$)/.test(url)) return runtime.importModule(url);
      return (runtime.tsxEnabled ??= runtime.enableTsx(runtime)).then(() => runtime.importModule(url));
    },
    /** All that a CommonJS module exports is in its `default`. Node names only what it can spot in the source. */
    find(namespace: Exports, name: string): Work | undefined {
      if (typeof namespace[name] === 'function') return namespace[name] as Work;
      const commonJs = Object(namespace.default) as Exports;
      return Object.hasOwn(commonJs, name) && typeof commonJs[name] === 'function'
        ? (commonJs[name] as Work)
        : undefined;
    },
    explain(cause: unknown): never {
      let remedy = '';
      if (cause instanceof Error) {
        // Node names the importer, whose URL is this whole program.
        for (const key of ['stack', 'message'] as const) {
          Reflect.set(cause, key, cause[key]?.replace(/ imported from data:.*/, ''));
        }
        if (/^Unknown file extension "\.([cm]?ts|[jt]sx)"/.test(cause.message)) {
          remedy =
            '. A thread is out of reach of a test runner or a bundler. Compile the module to JavaScript, or install tsx and start Node with "--import tsx" (in Vitest, set test.execArgv to ["--import", "tsx"]).';
        } else if (/^https?:/.test(url) && cause instanceof TypeError && cause.message.includes(url)) {
          remedy =
            '. Check that it is served as JavaScript, and that any Content-Security-Policy allows it in "script-src".';
        }
      }
      throw new Error(`task: a thread cannot load the module ${where}: ${String(cause)}${remedy}`, { cause });
    },
  };

  return new Promise<Exports>((resolve) => resolve(modules.get(url) ?? loader.load())).then(
    (namespace) => {
      modules.set(url, namespace);
      const work = loader.find(namespace, exportName);
      if (work) return work;
      const names = new Set(Object.keys(namespace).concat(Object.keys(Object(namespace.default) as object)));
      const found = Array.from(names).filter((name) => loader.find(namespace, name));
      throw new TypeError(
        `task: ${where} exports no function named "${exportName}". It exports: ${found.join(', ') || 'none'}.`,
      );
    },
    (cause) => loader.explain(cause),
  );
}
