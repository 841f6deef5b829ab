// What the tests run on threads. A `cell` is a shared Int32Array, through which a test watches or holds a thread.
import { parentPort, threadId } from 'node:worker_threads';

export default (n) => n * n;
export const echo = (value) => value;
export const doubleLater = async (n) => n * 2;
export const whichThread = () => threadId;
export const notAFunction = 1;

/** Counts itself in `cell[0]`, and then, if `held`, blocks until `cell[1]` is set. */
export function gated({ cell, held, value }) {
  Atomics.add(cell, 0, 1);
  if (held) Atomics.wait(cell, 1, 0);
  return value;
}

/** Returns only when `parties` calls are running at once. */
export function meet({ cell, parties }) {
  Atomics.add(cell, 0, 1);
  Atomics.notify(cell, 0);
  for (let seen; (seen = Atomics.load(cell, 0)) < parties;) Atomics.wait(cell, 0, seen);
  return threadId;
}

/** Takes `ms` of real time, to upset the batching. */
export function uneven({ value, ms }) {
  if (ms) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  return value;
}

class QuotaError extends Error {
  name = 'QuotaError';
  code = 429;
  retry = () => {};
}

export function misbehave(how) {
  switch (how) {
    case 'throw':
      throw new QuotaError('over quota', { cause: new RangeError('too many', { cause: 7 }) });
    case 'reject':
      return Promise.reject(new AggregateError([new TypeError('first')], 'all failed'));
    case 'throw undefined':
      throw undefined;
    case 'cycle': {
      const error = new Error('round');
      throw Object.assign(error, { cause: error });
    }
    case 'return a function':
      return () => {};
    case 'exit':
      return process.exit(3);
    case 'crash':
      return new Promise(() => setImmediate(() => misbehave('throw')));
    default:
      return how;
  }
}

let lastResult;
export function invert({ bytes }) {
  lastResult = bytes.map((byte) => 255 - byte);
  return { bytes: lastResult };
}
export const lastResultLength = () => lastResult.length;

/** Counts its values in `cell[0]`, and its clean-ups in `cell[1]`. */
export function* naturals(cell) {
  try {
    for (;;) yield Atomics.add(cell, 0, 1);
  } finally {
    Atomics.add(cell, 1, 1);
  }
}

export async function* asyncNaturals(cell) {
  yield* naturals(cell);
}

export function* each(values) {
  for (const value of values) yield misbehave(value);
}

export function* burstThenBlock(cell) {
  yield* [1, 2, 3];
  Atomics.wait(cell, 1, 0);
}

export function* spinAfterOne() {
  yield threadId;
  for (;;);
}

export function* badTeardown() {
  try {
    for (;;) yield 0;
  } finally {
    misbehave('throw');
  }
}

export function* buffers(bytes) {
  yield bytes;
  yield bytes.length;
}

const kept = Uint8Array.of(1);
export const keptBytes = () => kept;

export const kindsOf = ({ bytes, plain, nested }) =>
  [bytes, plain, ...nested.keys(), ...nested.values()].map((item) => item.constructor.name);

export function failWithOutput() {
  throw Object.assign(new Error('failed'), {
    stdout: Buffer.from('out'),
    output: { all: Buffer.from('all') },
  });
}

/** Uses its parent's port, as a module does that is also written to be a worker. */
export function chat(message) {
  parentPort.postMessage(message);
  return 'answer';
}
