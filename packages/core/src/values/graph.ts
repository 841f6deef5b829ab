// Propagation. A write marks everything below it stale and queues the watchers that it reaches. Each watcher
// then pulls its node up to date, sources first, so a node runs once and only on current inputs. Every walk is
// a loop, so depth costs no stack.
import { shared } from '../runtime/shared';
import type { Failure } from './failure';
import {
  ASLEEP,
  createNode,
  type Edge,
  Flag,
  isObserving,
  isRunning,
  type Node,
  type Reader,
  REMOVED,
  type Rule,
  UNSEEN,
  type Watcher,
} from './node';
import { type Earlier, updateOrRewind } from './rewind';

const MAX_ROUNDS = 10_000;

/** Makes a node with no sources that is current. */
export function sourceNode(rule: Rule, value: unknown): Node {
  const node = createNode(rule);
  node.flags = Flag.DETACHED;
  node.current = value;
  node.version = 1;
  node.checkedAt = graph.writes;
  return node;
}

interface Graph {
  writes: number;
  /** While this is above 0, writes wait to be delivered. */
  holds: number;
  /** How many rounds of this delivery have been answered with more writes. */
  rounds: number;
  firstQueued: Watcher | undefined;
  lastQueued: Watcher | undefined;
  afterRound: (() => void)[] | undefined;
  /** What the write that started this delivery is to throw. */
  objection: Error | undefined;
  delivering: boolean;
  /** The watcher whose callback is running. */
  watcher: Watcher | undefined;
  /** The nodes that this delivery has made fail. */
  failed: Map<Node, Failure> | undefined;
  /** Kept from when an undelivered write is read until it is delivered. */
  earlier: Earlier | undefined;
}

export const graph: Graph = /* @__PURE__ */ shared<Graph>('graph', {
  writes: 0,
  holds: 0,
  rounds: 0,
  firstQueued: undefined,
  lastQueued: undefined,
  afterRound: undefined,
  objection: undefined,
  delivering: false,
  watcher: undefined,
  failed: undefined,
  earlier: undefined,
});

/** Where the walks in progress will go on. Each leaves it as it found it. */
const stack: Edge[] = [];

/** Whether a write may go ahead. Refusing it ends a loop with every value and subscriber in agreement. */
export function acceptsWrite(): boolean {
  if (graph.rounds < MAX_ROUNDS) return true;
  graph.objection ??= new Error(
    `reflex: values did not settle after ${MAX_ROUNDS} rounds. A subscriber or callback keeps writing to a value that it depends on.`,
  );
  return false;
}

/** Says that a node's rule has something new. Call it between `graph.holds++` and `release`. */
export function invalidate(node: Node): void {
  if (isRunning(node)) return;
  node.flags |= Flag.STALE;
  markObservers(node);
}

/** The same, for a node with no sources that already has its new state. */
export function announce(node: Node): void {
  markObservers(node);
  node.checkedAt = graph.writes;
}

function markObservers(node: Node): void {
  graph.writes++;
  const base = stack.length;
  let edge = node.observers;
  while (edge !== undefined) {
    const { target } = edge;
    let deeper: Edge | undefined;
    if (edge.seen === ASLEEP) (edge.reader as Reader).wake();
    if (target === undefined) enqueue(edge.reader as Watcher);
    else if (!(target.flags & Flag.STALE)) {
      target.flags |= Flag.STALE;
      deeper = target.observers;
    }
    edge = step(deeper, edge.nextObserver, base);
  }
}

function enqueue(watcher: Watcher): void {
  if (watcher.queued) return;
  // Its parents go before it, whether or not this write will reach them.
  let first = watcher;
  for (; first.parent !== undefined && !first.parent.queued; first = first.parent) {
    first.parent.queued = true;
    first.parent.nextQueued = first;
  }
  watcher.queued = true;
  if (graph.lastQueued === undefined) graph.firstQueued = first;
  else graph.lastQueued.nextQueued = first;
  graph.lastQueued = watcher;
}

/** Whether a node has to be brought up to date before it is read. One that is running cannot be. */
export function needsRefresh(node: Node): boolean {
  if (!(node.flags & Flag.RUNNING)) return isBehind(node);
  node.flags |= Flag.READ_EARLY;
  return false;
}

function isBehind({ flags, checkedAt }: Node): boolean {
  return (flags & Flag.STALE) !== 0 || ((flags & Flag.DETACHED) !== 0 && checkedAt !== graph.writes);
}

/** Brings a node up to date, sources first. Call it while the graph is held. */
export function refresh(root: Node): void {
  let node = root;
  let edge = begin(node);
  for (;;) {
    if (edge === undefined) {
      finish(node);
      if (node === root) return;
      edge = stack.pop()!;
      node = edge.target!;
    } else if (mustDescend(edge, node)) {
      stack.push(edge);
      node = edge.source;
      edge = begin(node);
      continue;
    }
    // Sources are taken one by one, so a `switchMap` lets go of its old inner before that is computed.
    if (edge.reader !== undefined) edge = (edge.reader as Reader).read();
    else if (edge.seen === edge.source.version) edge = edge.nextSource;
    else if (edge.seen === REMOVED) edge = node.sources;
    else {
      edge.seen = edge.source.version;
      edge = (node.flags |= Flag.OUTDATED) & Flag.TRACKED ? undefined : edge.nextSource;
    }
  }
}

/** The same for a read of `.value`, which a tracked run may make at any depth of the call stack. */
export function refreshForReader(root: Node): void {
  // Writes are read here before they are delivered, and may yet be taken back.
  if (graph.firstQueued !== undefined) graph.earlier ??= new Map();
  const base = stack.length;
  try {
    refresh(root);
  } catch (overflow) {
    // Rules do not throw, so the call stack is full, and has no room for a call.
    for (let node; node !== root;) {
      node = stack.length > base ? stack.pop()!.source : root;
      node.flags = (node.flags & ~Flag.RUNNING) | Flag.STALE | Flag.OUTDATED;
    }
    throw overflow;
  }
}

function mustDescend(edge: Edge, target: Node): boolean {
  const { source } = edge;
  if (!(source.flags & Flag.RUNNING)) return isBehind(source);
  // Running a tracked target will tell whether this is still a cycle.
  if (target.flags & Flag.TRACKED) edge.seen = UNSEEN;
  else source.flags |= Flag.READ_EARLY;
  return false;
}

function begin(node: Node): Edge | undefined {
  // No longer stale from here on, so that a callback's write marks it again.
  node.flags = (node.flags & ~Flag.STALE) | Flag.RUNNING;
  node.checkedAt = graph.writes;
  return node.sources;
}

function finish(node: Node): void {
  const { version, failure } = node;
  if (graph.earlier === undefined) node.rule.update(node);
  else updateOrRewind(node, graph.earlier);
  const { flags } = node;
  node.flags = flags & ~(Flag.RUNNING | Flag.READ_EARLY);
  if (flags & Flag.READ_EARLY) correctEarlyReaders(node, version, failure);
}

function correctEarlyReaders(node: Node, version: number, failure: Failure | undefined): void {
  if ((node.version !== version || node.failure !== failure) && acceptsWrite()) markObservers(node);
}

/** Makes the source of `edge` know of it. A source that was detached attaches to its own sources in turn. */
export function observe(first: Edge): void {
  const base = stack.length;
  for (let edge: Edge | undefined = first; edge !== undefined;) {
    const { source } = edge;
    const head = source.observers;
    if (head === undefined) {
      source.observers = edge.previousObserver = edge;
      source.flags = (source.flags & ~Flag.DETACHED) | (source.checkedAt === graph.writes ? 0 : Flag.STALE);
      if (source.flags & Flag.LAZY) invalidate(source);
    } else {
      edge.previousObserver = head.previousObserver;
      head.previousObserver = head.previousObserver!.nextObserver = edge;
    }
    edge = step(head ? undefined : source.sources, edge === first ? undefined : edge.nextSource, base);
  }
}

/** The reverse of {@link observe}. */
export function unobserve(first: Edge): void {
  const base = stack.length;
  for (let edge = isObserving(first) ? first : undefined; edge !== undefined;) {
    const { source, previousObserver, nextObserver } = edge;
    (nextObserver ?? source.observers!).previousObserver = previousObserver;
    if (edge === source.observers) source.observers = nextObserver;
    else previousObserver!.nextObserver = nextObserver;
    edge.previousObserver = edge.nextObserver = undefined;
    const wasLast = source.observers === undefined;
    if (wasLast) {
      source.flags |= Flag.DETACHED;
      source.checkedAt = graph.writes;
      if (source.flags & Flag.LAZY) source.rule.unobserved?.();
    }
    edge = step(wasLast ? source.sources : undefined, edge === first ? undefined : edge.nextSource, base);
  }
}

/** The next edge of a depth-first walk whose part of the stack starts at `base`. A chain needs no stack. */
function step(deeper: Edge | undefined, sibling: Edge | undefined, base: number): Edge | undefined {
  if (deeper === undefined) return sibling ?? (stack.length > base ? stack.pop() : undefined);
  if (sibling !== undefined) stack.push(sibling);
  return deeper;
}

/** Parts an edge from its source for good. */
export function removeEdge(edge: Edge): void {
  edge.seen = REMOVED;
  unobserve(edge);
}

/** Parts a node from all the sources in its list. */
export function removeSources(node: Node): void {
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) removeEdge(edge);
  node.sources = undefined;
}
