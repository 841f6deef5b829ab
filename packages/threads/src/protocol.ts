// The messages between a pool and a thread. Each belongs to one job: a batch of calls, or a stream.

export type Request = ((CallRequest | OpenRequest) & Cargo) | CreditRequest | CancelRequest;

/** What a message has if users' data travels in it. */
interface Cargo {
  /** The `Buffer`s in that data, for `restoreBuffers`. */
  nodeBuffers: Uint8Array[];
}

export interface JobRequest {
  id: number;
  url: string;
  exportName: string;
  /** Whether the buffers in results are moved, rather than copied. */
  transfer: boolean;
}

/** Calls the export with each input in turn. One reply answers it, perhaps for the first few inputs only. */
export interface CallRequest extends JobRequest {
  kind: 'call';
  inputs: unknown[];
}

/** Starts a stream, which may send `credit` values and keep `queueLimit` more. */
export interface OpenRequest extends JobRequest {
  kind: 'open';
  input: unknown;
  credit: number;
  queueLimit: number;
}

/** Lets a stream send `count` more values. */
interface CreditRequest {
  kind: 'credit';
  id: number;
  count: number;
}

/** Stops a stream. The thread says `stopping` when it hears, and `stopped` when the teardown is over. */
interface CancelRequest {
  kind: 'cancel';
  id: number;
}

export type Reply =
  | ({ kind: 'values'; id: number; values: unknown[]; end: End | undefined } & Cargo)
  | { kind: 'stopping'; id: number }
  | ({ kind: 'stopped'; id: number; error: PackedError | undefined } & Cargo);

/** How a job ended, after the values that came with this. */
export interface End {
  error?: PackedError;
  /** The milliseconds that a batch of calls took. */
  elapsed?: number;
}

/** Something thrown, in a form that survives cloning. */
export type PackedError =
  | { value: unknown }
  | { name: string; message: string; stack: string | undefined; fields: PackedField[] }
  | { list: PackedError[] };

export type PackedField = [key: string, value: PackedError, enumerable: boolean];
