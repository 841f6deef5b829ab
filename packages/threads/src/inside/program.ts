// The code in this folder runs inside threads. It gets there as the text of its functions, so there is no file
// for a bundler to find, copy or lose, and a bundle that uses no threads drops it like any other function.
//
// The price is that each function must stand alone, whatever a bundler has done to it:
// - It imports only types, and reaches its neighbours through `Runtime`.
// - It has no `async`, class or object spread, which compilers replace with calls to their own helpers.
// - Its inner functions are methods or anonymous arguments. "Keep names" options wrap any other in a helper.
import { buffersIn } from './buffers-in';
import { checkMovable } from './check-movable';
import { followIterator } from './follow-iterator';
import { followObservable } from './follow-observable';
import { loadExport } from './load-export';
import { packError } from './pack-error';
import { reply } from './reply';
import { runCalls } from './run-calls';
import { runStream } from './run-stream';
import { serve } from './serve';

/** What a host gives to the code in its threads. */
interface Surroundings {
  port: {
    postMessage(message: unknown, transfer?: object[]): void;
    addEventListener(type: 'message' | 'messageerror', listener: (event: { data: unknown }) => void): void;
  };
  /** Runs `work` in a later task, after the messages that wait. */
  later(work: () => void): void;
  /** Takes a waiting message without returning to the event loop, on a host that can. */
  poll?(): unknown;
  /** Runs `work` once all that the thread has logged is out, since the process may exit when a job ends. */
  afterOutput(work: () => void): void;
}

interface Parts {
  buffersIn: typeof buffersIn;
  checkMovable: typeof checkMovable;
  followIterator: typeof followIterator;
  followObservable: typeof followObservable;
  loadExport: typeof loadExport;
  packError: typeof packError;
  reply: typeof reply;
  runCalls: typeof runCalls;
  runStream: typeof runStream;
}

export interface Runtime extends Surroundings, Parts {
  importModule(url: string): Promise<Record<string, unknown>>;
}

/** The text of a module that defines `start(surroundings)`, followed by a host's `main`, which calls it. */
export function program(main: string): string {
  const parts: Parts = {
    buffersIn,
    checkMovable,
    followIterator,
    followObservable,
    loadExport,
    packError,
    reply,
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
