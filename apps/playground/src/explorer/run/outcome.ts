/** An event, as plain data that can leave the thread. */
export interface Mark {
  readonly kind: 'value' | 'error' | 'complete';
  readonly time: number;
  readonly text: string;
  /** The colour of the input marble that a value came from, if that is known. */
  readonly colour?: number | undefined;
}

/** What passed one point of a pipeline. An `inner` row belongs to a stream that the row above emitted. */
export interface Row {
  readonly kind: 'stage' | 'inner' | 'log';
  readonly label: string;
  readonly marks: Mark[];
  /** How many values there were beyond those in `marks`. */
  omitted: number;
}

/** The result of a run: a diagram, or the reason that there is none. */
export type Outcome = { readonly rows: readonly Row[] } | { readonly problem: string };
