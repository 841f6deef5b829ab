// The code in this folder runs inside threads. It gets there as the text of its functions, so there is no file
// for a bundler to find, copy or lose, and a bundle that uses no threads drops it like any other function.
//
// The price is that each function must stand alone, whatever a bundler has done to it:
// - It imports only types, and reaches its neighbours through `Runtime`.
// - It has no `async`, class or object spread, which compilers replace with calls to their own helpers.
// - Its inner functions are methods or anonymous arguments. "Keep names" options wrap any other in a helper.
import { buffersIn } from './buffers-in';
import { checkMovable } from './check-movable';
import { enableTsx } from './enable-tsx';
import { followIterator } from './follow-iterator';
import { followObservable } from './follow-observable';
import { loadExport } from './load-export';
import { openIterator } from './open-iterator';
import { packError } from './pack-error';
import { reply } from './reply';
import { restoreBuffers } from './restore-buffers';
import { runCalls } from './run-calls';
import { runStream } from './run-stream';
import type { Parts } from './runtime';
import { serve } from './serve';

/** The text of a module that defines `start(surroundings)`, followed by a host's `main`, which calls it. */
export function program(main: string): string {
  const parts: Parts = {
    buffersIn,
    checkMovable,
    enableTsx,
    followIterator,
    followObservable,
    loadExport,
    openIterator,
    packError,
    reply,
    restoreBuffers,
    runCalls,
    runStream,
  };
  const entries = Object.entries(parts).map(([name, part]) => `${name}: ${String(part)}`);
  // `import()` is written here because bundlers and test runners rewrite each one that they can see.
  return `const parts = { importModule: (url) => import(url), ${entries.join(', ')} };
const start = (surroundings) => (${String(serve)})({ ...parts, ...surroundings });
${main}
//# sourceURL=millrace-thread.js`;
}
