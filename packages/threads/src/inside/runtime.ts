import type { CallRequest, End, JobRequest, OpenRequest, PackedError } from '../protocol';

/** All that the code in a thread can reach. */
export interface Runtime extends Surroundings, Parts {
  importModule(url: string): Promise<Record<string, unknown>>;
}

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

/** The functions of this folder, as they see each other. */
export interface Parts {
  buffersIn(value: unknown): Buffers;
  checkMovable(transfer: readonly object[]): void;
  enableTsx(runtime: Runtime): Promise<void>;
  followIterator(runtime: Runtime, input: unknown, outlet: Outlet): Source | undefined;
  followObservable(input: unknown, outlet: Outlet): Source | undefined;
  loadExport(runtime: Runtime, job: JobRequest): Promise<Work>;
  openIterator(input: unknown): OpenIterator | undefined;
  packError(runtime: Runtime, thrown: unknown): PackedError;
  reply(runtime: Runtime, job: JobRequest, values: unknown[], end?: End): End | undefined;
  restoreBuffers(nodeBuffers: readonly Uint8Array[]): void;
  runCalls(runtime: Runtime, request: CallRequest): void;
  runStream(runtime: Runtime, request: OpenRequest, inbox: Inbox): RunningStream;
}

/** The binary data in a value. */
export interface Buffers {
  /** What can move with it. */
  movable: ArrayBuffer[];
  /** Node's `Buffer`s, which lose their class on the way. */
  nodeBuffers: Uint8Array[];
}

/** An iterator, or a stream that is read like one. */
export interface OpenIterator {
  isAsync: boolean;
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  /** Returns a promise if closing takes time. */
  close(): unknown;
}

/** The function that a task names. */
export type Work = (input: unknown) => unknown;

/** Where a stream's requests come in. */
export interface Inbox {
  poll(): void;
  forget(id: number): void;
}

export interface RunningStream {
  grant(count: number): void;
  cancel(): void;
}

/** Where a source sends its events. */
export interface Outlet {
  next(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

/** The controls of an iterator or an observable. */
export interface Source {
  start(): void;
  /** Pauses or resumes it, if it is of a kind that can wait. */
  setPaused(paused: boolean): void;
  /** Returns a promise if the teardown takes time. */
  stop(): unknown;
}
