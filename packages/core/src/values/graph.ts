// Propagation. A write marks everything below it stale and queues the watchers that it reaches. Each watcher
// then pulls its node up to date, sources first, so a node runs once and only on current inputs. Every walk is
// a loop, so depth costs no stack.
import { shared } from '../runtime/shared';
import type { Failure } from './failure';
import {
  ASLEEP,
  createNode,
  DETACHED,
  type Edge,
  IN_DOUBT,
  isObserving,
  isRunning,
  LAZY,
  type Node,
  OUTDATED,
  READ_EARLY,
  type Reader,
  REMOVED,
  type Rule,
  RUNNING,
  STALE,
  TRACKED,
  UNSEEN,
  type Watcher,
} from './node';
import { type Earlier, updateOrRewind } from './rewind';

const MAX_ROUNDS = 10_000;

/** Makes a node with no sources that is current. */
export function sourceNode(rule: Rule, value: unknown): Node {
  const node = createNode(rule);
  node.flags = DETACHED;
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
  node.flags |= STALE;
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
    else if (!(target.flags & STALE)) {
      target.flags |= STALE;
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
  const { flags } = node;
  if (!(flags & IN_DOUBT)) return false;
  if (!(flags & RUNNING)) return (flags & STALE) !== 0 || node.checkedAt !== graph.writes;
  node.flags |= READ_EARLY;
  return false;
}

/** Brings a node up to date, sources first. Call it while the graph is held. */
export function refresh(root: Node): void {
  let node = root;
  let edge = begin(node);
  try {
    for (;;) {
      if (edge === undefined) {
        finish(node);
        if (node === root) return;
        edge = stack.pop()!;
        node = edge.target!;
      } else if (edge.source.flags & RUNNING && node.flags & TRACKED) {
        // Running the node will tell whether this is still a cycle.
        edge.seen = UNSEEN;
      } else if (needsRefresh(edge.source)) {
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
        node.flags |= OUTDATED;
        edge.seen = edge.source.version;
        edge = node.flags & TRACKED ? undefined : edge.nextSource;
      }
    }
  } catch (overflow) {
    // Rules do not throw, but tracked runs nest, so the call stack can end here. That leaves no room for a call.
    for (; ; node = stack.pop()!.target!) {
      node.flags = (node.flags & ~RUNNING) | STALE | OUTDATED;
      if (node === root) throw overflow;
    }
  }
}

function begin(node: Node): Edge | undefined {
  // No longer stale from here on, so that a callback's write marks it again.
  node.flags = (node.flags & ~STALE) | RUNNING;
  node.checkedAt = graph.writes;
  return node.sources;
}

function finish(node: Node): void {
  const { version, failure } = node;
  if (graph.earlier === undefined) node.rule.update(node);
  else updateOrRewind(node, graph.earlier);
  const { flags } = node;
  node.flags = flags & ~(RUNNING | READ_EARLY);
  if (flags & READ_EARLY && (node.version !== version || node.failure !== failure) && acceptsWrite()) {
    markObservers(node);
  }
}

/** Makes the source of `edge` know of it. A source that was detached attaches to its own sources in turn. */
export function observe(first: Edge): void {
  const base = stack.length;
  for (let edge: Edge | undefined = first; edge !== undefined;) {
    const { source } = edge;
    const head = source.observers;
    if (head === undefined) {
      source.observers = edge.previousObserver = edge;
      source.flags = (source.flags & ~DETACHED) | (source.checkedAt === graph.writes ? 0 : STALE);
      if (source.flags & LAZY) invalidate(source);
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
      source.flags |= DETACHED;
      source.checkedAt = graph.writes;
      if (source.flags & LAZY) source.rule.unobserved?.();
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
