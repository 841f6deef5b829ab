import { program } from '../inside/program';
import type { Port, PortListener } from './port';

/** The way to Node's modules, which bundlers do not take for an import. `undefined` in a browser. */
export function node(): Pick<NodeJS.Process, 'getBuiltinModule'> | undefined {
  const { process } = globalThis as Partial<typeof globalThis>;
  return process?.getBuiltinModule ? process : undefined;
}

/** The URL of the thread's program for Node, where `main` has `threads` and `serveOn(port)` in scope. */
export function nodeProgramUrl(main: string): string {
  const text = program(`const threads = globalThis.process.getBuiltinModule('node:worker_threads');
const serveOn = (port) => start({ port, later: setImmediate, poll: () => threads.receiveMessageOnPort(port)?.message });
${main}`);
  return `data:text/javascript,${encodeURIComponent(text)}`;
}

export function spawnNodeThread(listener: PortListener): Port {
  const { Worker } = node()!.getBuiltinModule('node:worker_threads');
  const worker = new Worker(new URL(nodeProgramUrl('serveOn(threads.parentPort);')));
  let uncaught: unknown;
  worker.on('message', listener.receive.bind(listener));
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
