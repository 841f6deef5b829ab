import { program } from '../inside/program';
import type { Reply } from '../protocol';
import type { Port, PortListener } from './port';

/** Node's `process`, or `undefined` in a browser. Bundlers do not take its `getBuiltinModule` for an import. */
export function node(): NodeJS.Process | undefined {
  const { process } = globalThis as Partial<typeof globalThis>;
  return process?.getBuiltinModule ? process : undefined;
}

/** The thread's program for Node, where `main` has `threads` and `serveOn(port, outputs)` in scope. */
export function nodeProgram(main: string): string {
  return program(`const threads = globalThis.process.getBuiltinModule('node:worker_threads');
const serveOn = (port, outputs) => start({
  port,
  later: setImmediate,
  poll: () => threads.receiveMessageOnPort(port)?.message,
  afterOutput(work) {
    const behind = outputs.filter((output) => output.writableLength);
    if (behind.length) Promise.all(behind.map((output) => new Promise((done) => output.write('', done)))).then(work);
    else work();
  },
});
${main}`);
}

export function spawnNodeThread(listener: PortListener): Port {
  const { Worker } = node()!.getBuiltinModule('node:worker_threads');
  const text = nodeProgram('serveOn(threads.parentPort, [process.stdout, process.stderr]);');
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(text)}`));
  let uncaught: unknown;
  worker.on('message', (reply: Reply) => listener.receive(reply));
  worker.on('messageerror', (error) => listener.die('it sent a message that cannot be read', error));
  // Kept for `exit`, which comes after the last of the thread's messages.
  worker.on('error', (error) => (uncaught = error));
  worker.on('exit', (code) => {
    listener.die(uncaught instanceof Error ? String(uncaught) : `it exited with code ${code}`, uncaught);
  });
  return {
    post: (request, transfer) => worker.postMessage(request, transfer as ArrayBuffer[] | undefined),
    keepAlive: (alive) => (alive ? worker.ref() : worker.unref()),
    close: () => worker.terminate(),
  };
}
