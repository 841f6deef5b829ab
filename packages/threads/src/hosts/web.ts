import { noop } from '@millrace/core';
import { program } from '../inside/program';
import type { Reply } from '../protocol';
import type { Port, PortListener } from './port';

// A message to itself gives a thread its next turn sooner than a timer, which browsers hold back for 4 ms.
const MAIN = `const turns = new MessageChannel();
const waiting = [];
turns.port1.onmessage = () => waiting.shift()();
start({
  port: self,
  later(work) { waiting.push(work); turns.port2.postMessage(0); },
  afterOutput: (work) => work(),
});`;

let programUrl: string | undefined;

export function spawnWebWorker(listener: PortListener): Port {
  programUrl ??= URL.createObjectURL(new Blob([program(MAIN)], { type: 'text/javascript' }));
  const worker = new Worker(programUrl, { type: 'module', name: 'millrace' });
  worker.onmessage = (event) => listener.receive(event.data as Reply);
  worker.onmessageerror = () => listener.die('it sent a message that cannot be read');
  worker.onerror = (event) => {
    event.preventDefault();
    listener.die(
      event.message || 'it could not start. A Content-Security-Policy must allow "worker-src blob:"',
    );
  };
  return {
    post: (request, transfer = []) => worker.postMessage(request, transfer as Transferable[]),
    keepAlive: noop,
    close: () => Promise.resolve(worker.terminate()),
  };
}
