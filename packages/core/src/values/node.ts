// What the graph of values is made of. Nodes and edges are plain data, so either copy of core can walk the other's.
import type { Failure } from './failure';

// These are enums since the build writes their members in as numbers. A constant becomes a variable to load.
export const enum Flag {
  /** Something above the node was written. All that observes a stale node is stale or queued too. */
  STALE = 1,
  /** Nothing observes the node, so its sources do not know of it and `checkedAt` tells whether it is current. */
  DETACHED = 2,
  /** The node is being brought up to date. */
  RUNNING = 4,
  /** The node was read while it ran, by something that may have to run again. */
  READ_EARLY = 8,
  /** A source has a new value. The node's rule clears this when it has used it. */
  OUTDATED = 16,
  /** For the node's rule: the failure is the node's own, not a source's. */
  THREW = 32,
  /** An asynchronous result is under way, for the node or for one above it. */
  PENDING = 64,
  /** The node's sources are what its last run read, in order. Those after one that changed may not be read again. */
  TRACKED = 128,
  /** The target is no node but an effect, which is a watcher too. */
  EFFECT = 256,
  /** The node works only while it is observed, so gaining its first observer makes it stale. */
  LAZY = 512,
  /** The node holds the failure of its one source, so a run that reads it has dealt with that failure. */
  GUARD = 1024,
  /** A source of the tracker may have failed or be pending. Without this, nobody has to look through them. */
  TROUBLED = 2048,
  /** The tracker's last run read a failed source, so its outcome was of no use. */
  SPOILED = 4096,
  /** The tracker takes no more sources. */
  ENDED = 8192,
  /** A writable node has been given a value that it has yet to take. */
  WRITTEN = 16384,
  /** `STALE`, `DETACHED` and `RUNNING`. A node with none of them is current. */
  IN_DOUBT = 7,
}

/** The `seen` of an edge that has taken nothing from its source yet, and of one that has been removed. */
export const UNSEEN = -1;
export const REMOVED = -2;
/** The `seen` of an edge that is looked at only when its reader has been woken. */
export const ASLEEP = -3;

/** A watcher's part in a round: none, to deliver what it has read, or to read only when its turn comes. */
export const enum Turn {
  IDLE,
  READY,
  LATE,
}

export type Equals = (previous: unknown, next: unknown) => boolean;

/** What makes a node's value. */
export interface Rule {
  /** Tells what is no change, if that is not `Object.is`. */
  readonly equals: Equals | undefined;
  /** Sets the node's value and failure, once its sources are current. It does not throw. */
  update(node: Node): void;
  dispose?(node: Node): void;
  /** Called on a `LAZY` node that loses its last observer, in the middle of a walk. */
  unobserved?(): void;
}

/** What depends on nodes: another node, or an effect. */
export interface Target {
  flags: number;
  sources: Edge | undefined;
  readonly observers: Edge | undefined;
}

export interface Node extends Target {
  current: unknown;
  failure: Failure | undefined;
  /** Stands for `current`, and is 0 until there is one. */
  version: number;
  /** The count of writes when it was last known to be current. */
  checkedAt: number;
  observers: Edge | undefined;
  /** While it is brought up to date for a target, the edge that leads back. This is faster than a stack. */
  via: Edge | undefined;
  rule: Rule;
}

/** A node with room for the state of a rule that many nodes share, which saves an object for each. */
export interface PlainNode<S> extends Node {
  state: S;
  count: number;
}

export function createNode<S>(rule: Rule, state?: S, count = 0): PlainNode<S> {
  // Every kind of target has its fields in this order, so the engine reads them with the same code.
  return {
    flags: Flag.STALE | Flag.DETACHED,
    sources: undefined,
    current: undefined,
    failure: undefined,
    version: 0,
    checkedAt: -1,
    observers: undefined,
    via: undefined,
    rule,
    state: state as S,
    count,
  };
}

let lastVersion = 1;

/** Gives a node a new value. No version is used twice, since a node may go back to an earlier one. */
export function setCurrent(node: Node, value: unknown): void {
  node.current = value;
  node.version = ++lastVersion;
}

/** `Object.is`, which the engine calls where it would inline this. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b;
}

/** Whether `value` would be no change to a node that has not failed. */
export function holds(node: Node, value: unknown, equals: Equals | undefined): boolean {
  if (equals === undefined) return isSame(node.current, value);
  return node.version !== 0 && equals(node.current, value);
}

/** Sets a node's `PENDING` flag to what it is in `flags`. */
export function setPending(node: Node, flags: number): void {
  node.flags = (node.flags & ~Flag.PENDING) | (flags & Flag.PENDING);
}

/** Leads from a node to what depends on it: a `target`, a `reader` that acts for one, or a watcher. */
export interface Edge {
  readonly source: Node;
  readonly target: Target | undefined;
  /** The version of the source that was last taken. */
  seen: number;
  nextObserver: Edge | undefined;
  /** For the first observer, this is the last one. */
  previousObserver: Edge | undefined;
  nextSource?: Edge | undefined;
  readonly reader?: Reader | Watcher;
}

// Every derived value pays for its edges, so each kind has only the slots that it needs.

/** The edge of a node that has no other source. */
export function soleEdge(source: Node, target: Node): Edge {
  return { source, target, seen: UNSEEN, nextObserver: undefined, previousObserver: undefined };
}

export function listEdge(source: Node, target: Target, nextSource: Edge | undefined): Edge {
  return {
    source,
    target,
    seen: UNSEEN,
    nextObserver: undefined,
    previousObserver: undefined,
    nextSource,
  };
}

export function readerEdge(source: Node, target: Node | undefined, reader: Reader | Watcher): Edge {
  return { source, target, seen: UNSEEN, nextObserver: undefined, previousObserver: undefined, reader };
}

/** Takes a source's state for a node that chooses which of its edges to look at. */
export interface Reader {
  /** Called when the source is current. Returns the node's next edge to look at, and does not throw. */
  read(): Edge | undefined;
  /** Called when the source of a sleeping edge may have changed. */
  wake(): void;
}

/** The end of a path through the graph. In a round, all watchers but the `LATE` read before any delivers. */
export interface Watcher {
  readonly edge: Edge;
  /** The watcher whose callback made this one. It goes first, since it may well end this one. */
  parent: Watcher | undefined;
  queued: boolean;
  turn: Turn;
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
  return (node.flags & Flag.RUNNING) !== 0;
}

export function isObserving(edge: Edge): boolean {
  return edge.previousObserver !== undefined;
}
