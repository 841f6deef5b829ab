import { argumentError } from '@millrace/core/kit';
import { node } from './hosts/node';

/** A function that a thread can load: a module, and the name of one of its exports. */
export interface Task<in In, out Out> {
  /** The module's absolute URL. */
  readonly url: string;
  /** The name of the export. */
  readonly exportName: string;
  /** Carries the types, and is never set. */
  readonly signature?: (input: In) => Out;
}

/**
 * Names a function for `parallelMap` or `fromWorker`. `In` is its argument and `Out` is what it returns.
 * Nothing is loaded until a thread needs it.
 *
 * @param url - the module: a URL, an absolute path in Node, or a path on the site in a browser
 *
 * @example
 * ```ts
 * const basename = task<string, string>('node:path', 'basename');
 * of('/docs/threads.md').pipe(parallelMap(basename)); // threads.md
 * ```
 */
export function task<In = unknown, Out = unknown>(
  url: string | { readonly href: string },
  exportName = 'default',
): Task<In, Out> {
  rejectClosure('task', url);
  const text = typeof url === 'string' ? url : (url as typeof url | undefined)?.href;
  const absolute = typeof text === 'string' && text ? toAbsolute(text) : undefined;
  if (!absolute) {
    throw argumentError('task', 'url', "a module's URL, such as new URL('./work.js', import.meta.url)", url);
  }
  if (typeof exportName !== 'string') throw argumentError('task', 'exportName', 'a string', exportName);
  return { url: absolute, exportName };
}

export function checkTask(caller: string, value: unknown): void {
  rejectClosure(caller, value);
  const { url, exportName } = (value ?? {}) as Partial<Task<never, unknown>>;
  if (typeof url !== 'string' || typeof exportName !== 'string') {
    throw argumentError(caller, 'the task', 'made by task(url, exportName)', value);
  }
}

function rejectClosure(caller: string, value: unknown): void {
  if (typeof value !== 'function') return;
  throw new TypeError(
    `${caller}: a function cannot move to another thread. Export it from a module, and name it with task(new URL('./work.js', import.meta.url), 'exportName').`,
  );
}

/** A thread's own code has no address, so it can import nothing by a relative one. */
function toAbsolute(text: string): string | undefined {
  const host = node();
  if (host?.getBuiltinModule('node:path').isAbsolute(text))
    return host.getBuiltinModule('node:url').pathToFileURL(text).href;
  const { document, location } = globalThis as Partial<typeof globalThis>;
  try {
    return new URL(text, host ? undefined : (document?.baseURI ?? location?.href)).href;
  } catch {
    return undefined;
  }
}
