// Propagation. A write marks everything below it stale and queues the watchers that it reaches. Each watcher
// then pulls its node up to date, sources first, so a node runs once and only on current inputs. Every walk is
// a loop, so depth costs no stack.
import { reportUnhandledError } from '../runtime/config';
import { scopes } from '../runtime/scopes';
import { shared } from '../runtime/shared';
import {
  ASLEEP,
  createNode,
  DETACHED,
  type Edge,
  isObserving,
  isRunning,
  type Node,
  OUTDATED,
  READ_EARLY,
  type Reader,
  REMOVED,
  type Rule,
  RUNNING,
  STALE,
  type Watcher,
} from './node';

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
}

export const graph: Graph = /* @__PURE__ */ shared<Graph>('graph', {
  writes: 0,
  holds: 0,
  rounds: 0,
  firstQueued: undefined,
  lastQueued: undefined,
  afterRound: undefined,
  objection: undefined,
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

/** Says that a node's rule has something new. Call it between `graph.holds++` and {@link release}. */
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

/** Takes back a hold, and after the last one delivers the writes. Returns what their writer should throw. */
export function release(): Error | undefined {
  if (graph.holds === 1 && graph.firstQueued !== undefined) settle();
  if (--graph.holds > 0) return undefined;
  const { objection } = graph;
  graph.objection = undefined;
  return objection;
}

/** The same, for a caller that must not throw. */
export function releaseQuietly(): void {
  const objection = release();
  if (objection) reportUnhandledError(objection);
}

/** Brings a node up to date. */
export function current(node: Node): Node {
  if (needsRefresh(node)) {
    graph.holds++;
    refresh(node);
    releaseQuietly();
  }
  return node;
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
  watcher.queued = true;
  if (graph.lastQueued === undefined) graph.firstQueued = watcher;
  else graph.lastQueued.nextQueued = watcher;
  graph.lastQueued = watcher;
}

function settle(): void {
  // What subscribers make does not belong to the scope of whoever happened to write.
  const scope = scopes.current;
  scopes.current = undefined;
  while (graph.firstQueued !== undefined) {
    const { writes } = graph;
    const due = readQueued();
    const { afterRound } = graph;
    graph.afterRound = undefined;
    deliver(due);
    if (graph.writes !== writes) graph.rounds++;
    if (afterRound) for (const task of afterRound) task();
  }
  graph.rounds = 0;
  scopes.current = scope;
}

/** Empties the queue, and returns the list of the watchers that have news. */
function readQueued(): Watcher | undefined {
  let watcher = graph.firstQueued;
  graph.firstQueued = graph.lastQueued = undefined;
  let first: Watcher | undefined;
  let last: Watcher | undefined;
  while (watcher !== undefined) {
    const { edge, nextQueued } = watcher;
    watcher.nextQueued = undefined;
    watcher.queued = false;
    if (isObserving(edge)) {
      if (needsRefresh(edge.source)) refresh(edge.source);
      if (watcher.read()) {
        if (last === undefined) first = watcher;
        else last.nextDue = watcher;
        last = watcher;
      }
    }
    watcher = nextQueued;
  }
  return first;
}

function deliver(watcher: Watcher | undefined): void {
  while (watcher !== undefined) {
    const { nextDue } = watcher;
    watcher.nextDue = undefined;
    try {
      if (isObserving(watcher.edge)) watcher.deliver();
    } catch (error) {
      reportUnhandledError(error);
    }
    watcher = nextDue;
  }
}

function needsRefresh(node: Node): boolean {
  const { flags } = node;
  if (!(flags & (STALE | DETACHED | RUNNING))) return false;
  if (!(flags & RUNNING)) return (flags & STALE) !== 0 || node.checkedAt !== graph.writes;
  node.flags |= READ_EARLY;
  return false;
}

function refresh(root: Node): void {
  let node = root;
  let edge = begin(node);
  for (;;) {
    if (edge === undefined) {
      finish(node);
      if (node === root) return;
      edge = stack.pop()!;
      node = edge.target!;
    } else if (needsRefresh(edge.source)) {
      stack.push(edge);
      node = edge.source;
      edge = begin(node);
      continue;
    }
    // Sources are taken one by one, so a `switchMap` lets go of its old inner before that is computed.
    if (edge.reader !== undefined) edge = (edge.reader as Reader).read();
    else if (edge.seen === REMOVED) edge = node.sources;
    else {
      if (edge.seen !== edge.source.version) node.flags |= OUTDATED;
      edge.seen = edge.source.version;
      edge = edge.nextSource;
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
  node.rule.update(node);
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
