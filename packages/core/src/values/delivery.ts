// When writes reach the watchers. They wait while anything holds the graph, and then go out in rounds: what the
// watchers of one round write is delivered in the next.
import { reportUnhandledError } from '../runtime/config';
import { type Scope, scopes } from '../runtime/scopes';
import { graph, invalidate, needsRefresh, refresh, refreshForReader } from './graph';
import { Flag, isObserving, type Node, Turn, type Watcher } from './node';

/** Takes back a hold, and after the last one delivers the writes. Returns what their writer should throw. */
export function release(): Error | undefined {
  if (graph.holds === 1 && hasWork()) settle();
  if (--graph.holds > 0) return undefined;
  const { objection } = graph;
  graph.objection = undefined;
  return objection;
}

/** The same, for a caller that must not throw. */
export function releaseQuietly(): void {
  const objection = release();
  if (objection !== undefined) reportUnhandledError(objection);
}

/** Says that a node's rule has something new, and delivers what follows from it. */
export function wake(node: Node): void {
  graph.holds++;
  invalidate(node);
  releaseQuietly();
}

/** Brings a node up to date. */
export function current(node: Node): Node {
  if (node.flags & Flag.IN_DOUBT && needsRefresh(node)) pull(node);
  return node;
}

function pull(node: Node): void {
  const scope = enterCallbacks();
  try {
    refreshForReader(node);
  } catch (overflow) {
    // There may be no room on the call stack for `leaveCallbacks`.
    scopes.current = scope;
    graph.holds--;
    throw overflow;
  }
  leaveCallbacks(scope);
}

/** Holds the graph for callbacks, which are no part of a tracked run that sets them off. Returns the scope. */
export function enterCallbacks(): Scope | undefined {
  const scope = scopes.current;
  if (scope?.track !== undefined) scopes.current = undefined;
  graph.holds++;
  return scope;
}

/** The reverse of {@link enterCallbacks}. */
export function leaveCallbacks(scope: Scope | undefined): void {
  scopes.current = scope;
  releaseQuietly();
}

/** Drops the report of a node's failure, if this delivery ends with nobody observing the node. */
export function excuseIfLeft(node: Node): void {
  if (graph.delivering) (graph.failed ??= new Map()).set(node, node.failure!);
}

function hasWork(): boolean {
  return graph.firstQueued !== undefined || graph.afterRound !== undefined;
}

function settle(): void {
  // What subscribers make does not belong to the scope of whoever happened to write.
  const scope = scopes.current;
  scopes.current = undefined;
  graph.delivering = true;
  do {
    const { writes, earlier } = graph;
    const due = readQueued();
    const { afterRound } = graph;
    graph.afterRound = undefined;
    deliver(due);
    if (earlier !== undefined) graph.earlier = undefined;
    if (graph.writes !== writes) graph.rounds++;
    if (afterRound !== undefined) for (const task of afterRound) task();
  } while (hasWork());
  if (graph.failed !== undefined) excuseThoseLeft();
  graph.delivering = false;
  graph.rounds = 0;
  scopes.current = scope;
}

function excuseThoseLeft(): void {
  for (const [node, failure] of graph.failed!) if (node.flags & Flag.DETACHED) failure.handled = true;
  graph.failed = undefined;
}

/** Empties the queue, and returns the list of the watchers that have a turn. */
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
      const turn = turnOf(watcher);
      if (turn !== Turn.IDLE) {
        watcher.turn = turn;
        if (last === undefined) first = watcher;
        else last.nextDue = watcher;
        last = watcher;
      }
    }
    watcher = nextQueued;
  }
  return first;
}

function turnOf(watcher: Watcher): Turn {
  const { parent } = watcher;
  if (parent !== undefined && parent.turn !== Turn.IDLE) return Turn.LATE;
  return read(watcher) ? Turn.READY : Turn.IDLE;
}

function deliver(watcher: Watcher | undefined): void {
  while (watcher !== undefined) {
    const { nextDue, turn } = watcher;
    watcher.nextDue = undefined;
    watcher.turn = Turn.IDLE;
    try {
      if (watcher.parent !== undefined && graph.firstQueued !== undefined) runOuterEffects(watcher);
      if (
        (turn === Turn.READY || (isObserving(watcher.edge) && read(watcher))) &&
        isObserving(watcher.edge)
      ) {
        graph.watcher = watcher;
        watcher.deliver();
      }
    } catch (error) {
      reportUnhandledError(error);
    }
    watcher = nextDue;
  }
  graph.watcher = undefined;
}

function read(watcher: Watcher): boolean {
  const { source } = watcher.edge;
  if (needsRefresh(source)) refresh(source);
  return watcher.read();
}

/** They have had their turn, but a write since then would let this watcher see what they have not. */
function runOuterEffects(watcher: Watcher): void {
  const stale: Watcher[] = [];
  for (let outer = watcher.parent; outer !== undefined; outer = outer.parent) {
    if (outer.edge.source.flags & Flag.EFFECT && outer.read()) stale.push(outer);
  }
  for (const outer of stale.reverse()) (graph.watcher = outer).deliver();
}
