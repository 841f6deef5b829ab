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
  buffersIn(value: unknown): ArrayBuffer[];
  checkMovable(transfer: readonly object[]): void;
  followIterator(input: unknown, outlet: Outlet): Source | undefined;
  followObservable(input: unknown, outlet: Outlet): Source | undefined;
  loadExport(runtime: Runtime, job: JobRequest): Promise<Work>;
  packError(thrown: unknown): PackedError;
  reply(runtime: Runtime, job: JobRequest, values: unknown[], end?: End): End | undefined;
  runCalls(runtime: Runtime, request: CallRequest): void;
  runStream(runtime: Runtime, request: OpenRequest, inbox: Inbox): RunningStream;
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
