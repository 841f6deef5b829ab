// Propagation. A write marks everything below it stale and queues the watchers that it reaches. Each watcher
// then pulls its node up to date, sources first, so a node runs once and only on current inputs. Every walk is
// a loop, so depth costs no stack.
import { shared } from '../runtime/shared';
import type { Failure } from './failure';
import {
  ASLEEP,
  type Edge,
  Flag,
  isObserving,
  isRunning,
  type Node,
  type Reader,
  REMOVED,
  type Target,
  UNSEEN,
  type Watcher,
} from './node';
import { type Earlier, updateOrRewind } from './rewind';

const MAX_ROUNDS = 10_000;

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
  return graph.rounds < MAX_ROUNDS || refuseWrite();
}

function refuseWrite(): false {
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
  let last = graph.lastQueued;
  let edge = node.observers;
  // The top of the stack. Most graphs are flat enough to need no more of it, and a variable is faster.
  let resumeAt: Edge | undefined;
  while (edge !== undefined) {
    const { target } = edge;
    let deeper: Edge | undefined;
    if (edge.seen === ASLEEP) (edge.reader as Reader).wake();
    if (target === undefined) last = enqueue(edge.reader as Watcher, last);
    else if (!(target.flags & Flag.STALE)) {
      if ((target.flags |= Flag.STALE) & Flag.EFFECT) last = enqueue(target as Target & Watcher, last);
      else deeper = target.observers;
    }
    const sibling: Edge | undefined = edge.nextObserver;
    edge = deeper ?? sibling;
    if (edge === undefined) {
      edge = resumeAt ?? resume(base);
      resumeAt = undefined;
    } else if (deeper !== undefined && sibling !== undefined) {
      if (resumeAt !== undefined) stack.push(resumeAt);
      resumeAt = sibling;
    }
  }
  graph.lastQueued = last;
}

/** Puts a watcher in the queue, which ends with `last`. Returns the new end. */
function enqueue(watcher: Watcher, last: Watcher | undefined): Watcher | undefined {
  if (watcher.queued) return last;
  const first = watcher.parent === undefined ? watcher : enqueueParents(watcher);
  watcher.queued = true;
  if (last === undefined) graph.firstQueued = first;
  else last.nextQueued = first;
  return watcher;
}

/** They go before it, whether or not this write will reach them. Returns the outermost. */
function enqueueParents(watcher: Watcher): Watcher {
  let first = watcher;
  for (; first.parent !== undefined && !first.parent.queued; first = first.parent) {
    first.parent.queued = true;
    first.parent.nextQueued = first;
  }
  return first;
}

/** Whether a node has to be brought up to date before it is read. One that is running cannot be. */
export function needsRefresh(node: Node): boolean {
  if (!(node.flags & Flag.RUNNING)) return isBehind(node);
  node.flags |= Flag.READ_EARLY;
  return false;
}

export function isBehind({ flags, checkedAt }: Node): boolean {
  return (flags & Flag.STALE) !== 0 || ((flags & Flag.DETACHED) !== 0 && checkedAt !== graph.writes);
}

/**
 * Brings a node up to date, sources first. Call it while the graph is held. It is in one piece so that the engine
 * compiles it once, with the rules inlined, and not in part into each caller.
 */
export function refresh(root: Node): void {
  let node = root;
  let edge = node.sources;
  // No longer stale from here on, so that a callback's write marks it again.
  node.flags = (node.flags & ~Flag.STALE) | Flag.RUNNING;
  node.checkedAt = graph.writes;
  try {
    for (;;) {
      if (edge === undefined) {
        const { version, failure } = node;
        if (graph.earlier === undefined) node.rule.update(node);
        else updateOrRewind(node, graph.earlier);
        const { flags } = node;
        node.flags = flags & ~(Flag.RUNNING | Flag.READ_EARLY);
        if (
          flags & Flag.READ_EARLY &&
          (node.version !== version || node.failure !== failure) &&
          acceptsWrite()
        ) {
          markObservers(node);
        }
        if (node === root) return;
        edge = node.via!;
        node.via = undefined;
        node = edge.target as Node;
      } else if (edge.source.flags & Flag.RUNNING) {
        // Running a tracked node will tell whether this is still a cycle.
        if (node.flags & Flag.TRACKED) edge.seen = UNSEEN;
        else edge.source.flags |= Flag.READ_EARLY;
      } else if (isBehind(edge.source)) {
        node = edge.source;
        node.via = edge;
        node.flags = (node.flags & ~Flag.STALE) | Flag.RUNNING;
        node.checkedAt = graph.writes;
        edge = node.sources;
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
  } catch (overflow) {
    // Rules do not throw, so tracked runs have filled the call stack, and it has no room for a call.
    for (;;) {
      node.flags = (node.flags & ~Flag.RUNNING) | Flag.STALE | Flag.OUTDATED;
      if (node === root) throw overflow;
      const via = node.via!;
      node.via = undefined;
      node = via.target as Node;
    }
  }
}

/** The same for a read of `.value`, which may see writes before they are delivered. They may yet be taken back. */
export function refreshForReader(root: Node): void {
  if (graph.firstQueued !== undefined) graph.earlier ??= new Map();
  refresh(root);
}

/** Makes the source of `edge` know of it. A source that was detached attaches to its own sources in turn. */
export function observe(edge: Edge): void {
  const above = link(edge);
  if (above !== undefined) walkUp(above, link);
}

/** The reverse of {@link observe}. */
export function unobserve(edge: Edge): void {
  const above = isObserving(edge) ? unlink(edge) : undefined;
  if (above !== undefined) walkUp(above, unlink);
}

/** Adds an edge to its source's observers. If it is the first, returns the source's own edges. */
function link(edge: Edge): Edge | undefined {
  const { source } = edge;
  const head = source.observers;
  if (head !== undefined) {
    edge.previousObserver = head.previousObserver;
    head.previousObserver = head.previousObserver!.nextObserver = edge;
    return undefined;
  }
  source.observers = edge.previousObserver = edge;
  source.flags = (source.flags & ~Flag.DETACHED) | (source.checkedAt === graph.writes ? 0 : Flag.STALE);
  if (source.flags & Flag.LAZY) invalidate(source);
  return source.sources;
}

/** Takes an edge from its source's observers. If it was the last, returns the source's own edges. */
function unlink(edge: Edge): Edge | undefined {
  const { source, previousObserver, nextObserver } = edge;
  const head = source.observers!;
  edge.previousObserver = edge.nextObserver = undefined;
  if (edge !== head) {
    previousObserver!.nextObserver = nextObserver;
    (nextObserver ?? head).previousObserver = previousObserver;
    return undefined;
  }
  source.observers = nextObserver;
  if (nextObserver !== undefined) return void (nextObserver.previousObserver = previousObserver);
  source.flags |= Flag.DETACHED;
  source.checkedAt = graph.writes;
  if (source.flags & Flag.LAZY) source.rule.unobserved?.();
  return source.sources;
}

/** Visits a list of sources, and depth first each list that a visit returns. */
function walkUp(first: Edge, visit: (edge: Edge) => Edge | undefined): void {
  const base = stack.length;
  for (let edge: Edge | undefined = first; edge !== undefined;) {
    const above = visit(edge);
    const sibling: Edge | undefined = edge.nextSource;
    if (above !== undefined && sibling !== undefined) stack.push(sibling);
    edge = above ?? sibling ?? resume(base);
  }
}

/** Where a walk goes on whose part of the stack starts at `base`. */
function resume(base: number): Edge | undefined {
  return stack.length > base ? stack.pop() : undefined;
}

/** Parts an edge from its source for good. */
export function removeEdge(edge: Edge): void {
  edge.seen = REMOVED;
  unobserve(edge);
}

/** Parts a target from all the sources in its list. */
export function removeSources(target: Target): void {
  for (let edge = target.sources; edge !== undefined; edge = edge.nextSource) removeEdge(edge);
  target.sources = undefined;
}
