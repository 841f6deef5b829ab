import { noop } from '@millrace/core';
import { program } from '../inside/program';
import type { Reply } from '../protocol';
import type { Port, PortListener } from './port';

// A message to itself gives a thread its next turn sooner than a timer, which browsers hold back for 4 ms.
// No event tells a page that a worker has closed itself, so the thread says so. It reports its errors the same
// way, so that they follow the values that it sent before.
const MAIN = `const turns = new MessageChannel();
const waiting = [];
turns.port1.onmessage = () => waiting.shift()();
self.addEventListener('message', ({ data: port }) => {
  self.close = () => port.postMessage('it called close()');
  self.addEventListener('error', (event) => {
    event.preventDefault();
    port.postMessage(event.message || 'it had an uncaught error');
  });
  start({
    port,
    later(work) { waiting.push(work); turns.port2.postMessage(0); },
    afterOutput: (work) => work(),
  });
  port.start();
}, { once: true });`;

interface TrustedTypes {
  createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy;
}

interface ScriptPolicy {
  createScriptURL(url: string): string;
}

let programUrl: string | undefined;

export function spawnWebWorker(listener: PortListener): Port {
  const worker = startWorker();
  // A channel of our own, since a task's module may use the worker's.
  const { port1: ours, port2: theirs } = new MessageChannel();
  worker.postMessage(theirs, [theirs]);
  ours.onmessage = ({ data }: MessageEvent<Reply | string>) =>
    typeof data === 'string' ? listener.die(data) : listener.receive(data);
  ours.onmessageerror = () => listener.die('it sent a message that cannot be read');
  worker.onerror = (event) => {
    event.preventDefault();
    listener.die(
      event.message || 'it could not start. A Content-Security-Policy must allow "worker-src blob:"',
    );
  };
  return {
    post: (request, transfer = []) => ours.postMessage(request, transfer as Transferable[]),
    keepAlive: noop,
    close() {
      ours.close();
      return Promise.resolve(worker.terminate());
    },
  };
}

function startWorker(): Worker {
  programUrl ??= trusted(URL.createObjectURL(new Blob([program(MAIN)], { type: 'text/javascript' })));
  try {
    return new Worker(programUrl, { type: 'module', name: 'millrace' });
  } catch (cause) {
    throw new Error(
      `A thread could not start: ${String(cause)} A Content-Security-Policy must allow "worker-src blob:", and list "millrace" if it has "trusted-types".`,
      { cause },
    );
  }
}

/** Vouches for the program's URL where Trusted Types ask for that. The policy is used for nothing else. */
function trusted(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    return trustedTypes?.createPolicy('millrace', { createScriptURL: () => url }).createScriptURL(url) ?? url;
  } catch {
    // The page does not list our policy. It may enforce none, or have a default one that lets the URL through.
    return url;
  }
}
