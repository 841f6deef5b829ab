import { program } from '../inside/program';
import type { Reply } from '../protocol';
import type { Port, PortListener } from './port';

type Threads = typeof import('node:worker_threads');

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

const MAIN = `threads.parentPort.once('message', (port) => serveOn(port, [process.stdout, process.stderr]));`;

export function spawnNodeThread(listener: PortListener): Port {
  const { MessageChannel, receiveMessageOnPort, Worker } = node()!.getBuiltinModule('node:worker_threads');
  const text = nodeProgram(MAIN);
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(text)}`));
  let uncaught: unknown;
  // A channel of our own, since a task's module may use `parentPort`.
  const { port1: ours, port2: theirs } = new MessageChannel();
  worker.postMessage(theirs, [theirs]);
  listenTo(ours, listener);
  ours.unref();
  worker.on('error', (error) => (uncaught = error));
  worker.on('exit', (code) => {
    // What it sent before its death still counts.
    for (let last; (last = receiveMessageOnPort(ours));) listener.receive(last.message as Reply);
    listener.die(uncaught instanceof Error ? String(uncaught) : `it exited with code ${code}`, uncaught);
  });
  return {
    post: (request, transfer) => ours.postMessage(request, transfer as ArrayBuffer[] | undefined),
    keepAlive: (alive) => (alive ? worker.ref() : worker.unref()),
    close: () => worker.terminate(),
  };
}

export function listenTo(port: InstanceType<Threads['MessagePort']>, listener: PortListener): void {
  port.on('message', (reply: Reply) => listener.receive(reply));
  port.on('messageerror', (error) => listener.die('it sent a message that cannot be read', error));
}
