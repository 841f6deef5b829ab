import { listenTo, node, nodeProgram } from './node';
import type { Port, PortListener } from './port';

/** What `poolFrom` needs of a Piscina or Tinypool instance. */
export interface ThreadExecutor {
  /** Calls an export of `filename` on a worker thread. It is also given `transferList` and `signal`. */
  run(input: unknown, options: { filename: string; name: string }): Promise<unknown>;
  /** The executor's settings. */
  readonly options?: { readonly maxThreads?: number | undefined };
}

/** How long an executor has to say why a thread died. Tinypool says nothing of one that called `process.exit`. */
const VERDICT_MS = 2000;

/** To the executor this is one task, which serves a port until that closes. So all pools have one protocol. */
export function borrowThread(executor: ThreadExecutor, listener: PortListener): Port {
  const { MessageChannel } = node()!.getBuiltinModule('node:worker_threads');
  const filename = programFile();
  const { port1: ours, port2: theirs } = new MessageChannel();
  const abort = new AbortController();
  const options = { filename, name: 'default', transferList: [theirs], signal: abort.signal };
  let isOver = false;
  let verdict: NodeJS.Timeout | undefined;
  const end = (reason: string, cause?: unknown): void => {
    isOver = true;
    clearTimeout(verdict);
    listener.die(reason, cause);
  };
  const returned = executor.run(theirs, options).then(
    () => end('its executor stopped it'),
    (error) => end(reasonOf(error), error),
  );
  listenTo(ours, listener);
  // The port closes before the executor knows why. If the task were aborted now, the executor would have nobody
  // to give the reason to, and would throw it at the process.
  ours.on('close', () => {
    if (isOver) return;
    verdict = setTimeout(() => {
      end('it exited');
      abort.abort();
    }, VERDICT_MS);
    listener.retire();
  });
  return {
    post: (request, transfer) => ours.postMessage(request, transfer as ArrayBuffer[] | undefined),
    keepAlive: (alive) => (alive ? ours.ref() : ours.unref()),
    close(busy) {
      isOver = true;
      if (busy && !verdict) abort.abort();
      ours.close();
      return returned;
    },
  };
}

/** An executor may hand an error over as a plain object. */
function reasonOf(error: unknown): string {
  const { name = 'Error', message } = Object(error) as Partial<Error>;
  return message ? `${name}: ${message}` : String(error);
}

// It waits for no output: that is the executor's, which may never read it.
const MAIN = `export default (port) => new Promise((resolve) => {
  if (!port?.once) throw new TypeError('poolFrom: the executor must run worker threads, not child processes');
  port.once('close', () => resolve());
  serveOn(port, []);
});`;

let written: string | undefined;

/** Piscina loads nothing but files, so the program is kept in a private temporary folder until the process exits. */
function programFile(): string {
  const host = node()!;
  const fs = host.getBuiltinModule('node:fs');
  const path = host.getBuiltinModule('node:path');
  // Some systems clear out old temporary files under a running process.
  if (written && fs.existsSync(written)) return written;
  const folder = fs.mkdtempSync(path.join(host.getBuiltinModule('node:os').tmpdir(), 'millrace-'));
  host.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  const file = path.join(folder, 'thread.mjs');
  fs.writeFileSync(file, nodeProgram(MAIN));
  return (written = file);
}
