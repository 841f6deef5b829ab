import type { Flow } from '../../stream/flow';
import type { Observable } from '../../stream/observable';
import type { OperatorFactory } from '../apply';
import type { Node } from '../node';

/** Derives a value from `source`, for the stream operator that `create(...args)` makes. */
export type Form = (source: Source, args: unknown[], create: OperatorFactory) => Observable<unknown>;

/** The value that an operator was called on. */
export interface Source {
  readonly node: Node;
  /** Below a `withBackpressure`, the flow that a busy subscriber pauses. */
  readonly pacer?: Flow;
  /** Makes a value of a new node. */
  derive(node: Node, pacer?: Flow): Observable<unknown>;
}

export type Callback = (...args: unknown[]) => unknown;
