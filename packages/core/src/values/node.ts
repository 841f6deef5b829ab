// What the graph of values is made of. Nodes and edges are plain data, so either copy of core can walk the other's.
import type { Failure } from './failure';

/** Something above the node was written. All that observes a stale node is stale or queued too. */
export const STALE = 1;
/** Nothing observes the node, so its sources do not know of it and `checkedAt` tells whether it is current. */
export const DETACHED = 2;
/** The node is being brought up to date. */
export const RUNNING = 4;
/** The node was read while it ran, by something that may have to run again. */
export const READ_EARLY = 8;
/** A source has a new value. The node's rule clears this when it has used it. */
export const OUTDATED = 16;
/** For the node's rule: the failure is the node's own, not a source's. */
export const THREW = 32;

/** The `seen` of an edge that has taken nothing from its source yet, and of one that has been removed. */
export const UNSEEN = -1;
export const REMOVED = -2;
/** The `seen` of an edge that is looked at only when its reader has been woken. */
export const ASLEEP = -3;

/** What makes a node's value. */
export interface Rule {
  /** Sets the node's value and failure, once its sources are current. It does not throw. */
  update(node: Node): void;
  dispose?(): void;
}

export interface Node {
  flags: number;
  current: unknown;
  failure: Failure | undefined;
  /** Goes up with each new value. */
  version: number;
  /** The count of writes when it was last known to be current. */
  checkedAt: number;
  sources: Edge | undefined;
  observers: Edge | undefined;
  rule: Rule;
  /** This and `count` are for a rule that many nodes share, which saves an object for each. */
  readonly callback: unknown;
  count: number;
}

export function createNode(rule: Rule, callback?: unknown, count = 0): Node {
  return {
    flags: STALE | DETACHED,
    current: undefined,
    failure: undefined,
    version: 0,
    checkedAt: -1,
    sources: undefined,
    observers: undefined,
    rule,
    callback,
    count,
  };
}

/** Leads from a node to what depends on it: a `target` node, a `reader` that acts for one, or a watcher. */
export interface Edge {
  readonly source: Node;
  readonly target: Node | undefined;
  /** The version of the source that was last taken. */
  seen: number;
  nextSource: Edge | undefined;
  nextObserver: Edge | undefined;
  /** For the first observer, this is the last one. */
  previousObserver: Edge | undefined;
  readonly reader?: Reader | Watcher;
}

/** The commonest edge. It has no slot for a reader, since every derived value pays for its edges. */
export function plainEdge(source: Node, target: Node, nextSource?: Edge): Edge {
  return { source, target, seen: UNSEEN, nextSource, nextObserver: undefined, previousObserver: undefined };
}

export function readerEdge(source: Node, target: Node | undefined, reader: Reader | Watcher): Edge {
  return {
    source,
    target,
    seen: UNSEEN,
    nextSource: undefined,
    nextObserver: undefined,
    previousObserver: undefined,
    reader,
  };
}

/** Takes a source's state for a node that chooses which of its edges to look at. */
export interface Reader {
  /** Called when the source is current. Returns the node's next edge to look at, and does not throw. */
  read(): Edge | undefined;
  /** Called when the source of a sleeping edge may have changed. */
  wake(): void;
}

/** The end of a path through the graph. In a round, all watchers read before any of them delivers. */
export interface Watcher {
  readonly edge: Edge;
  queued: boolean;
  nextQueued: Watcher | undefined;
  nextDue: Watcher | undefined;
  /** Called when the source is current. Returns whether there is news, and does not throw. */
  read(): boolean;
  deliver(): void;
}

/** The node behind a value. */
export function nodeOf(value: object): Node {
  return (value as { node: Node }).node;
}

export function isRunning(node: Node): boolean {
  return (node.flags & RUNNING) !== 0;
}

export function isObserving(edge: Edge): boolean {
  return edge.previousObserver !== undefined;
}
