import { type Scope, scopes } from '../../runtime/scopes';
import type { Failure } from '../failure';
import { needsRefresh, observe, refreshForReader, removeEdge } from '../graph';
import {
  createNode,
  type Edge,
  type Equals,
  Flag,
  isRunning,
  type Node,
  plainEdge,
  type Rule,
  setPending,
  UNSEEN,
} from '../node';

/** Up to this many sources, looking through them is faster than keeping a set. */
const FEW = 8;

/** A rule whose node has as its sources whatever its callback read in its last run, in that order. */
export abstract class Tracker implements Rule, Scope {
  readonly node: Node;
  /** The edge of the last source that this run has read. Those after it are left from the run before. */
  private last: Edge | undefined = undefined;
  /** For a run with many sources, those that it has read, as far as `upTo`. */
  private index: { readonly sources: Set<Node>; upTo: Edge } | undefined = undefined;

  constructor(
    callback: unknown,
    readonly equals: Equals | undefined,
  ) {
    this.node = createNode(this, callback);
    this.node.flags |= Flag.TRACKED | Flag.OUTDATED;
  }

  abstract update(node: Node): void;

  add(_teardown: { unsubscribe(): void }): void {
    // What a run makes belongs to nobody, and least of all to whoever happened to read the value.
  }

  track(source: Node): void {
    const { last } = this;
    const edge = last === undefined ? this.node.sources : last.nextSource;
    // Most reads are of a current value that the run before read at this point. This much is inlined into them.
    if (edge !== undefined && edge.source === source && !(source.flags & Flag.IN_DOUBT)) {
      this.last = edge;
      edge.seen = source.version;
    } else this.trackInFull(source, edge);
  }

  dispose(): void {
    this.last = undefined;
  }

  protected get isDisposed(): boolean {
    return this.node.rule !== this;
  }

  /**
   * Makes what is read from now on the node's sources. Returns the scope to give to `endRun`. Each subclass calls
   * its callback itself, which leaves the engine a call site for each kind.
   */
  protected beginRun(): Scope | undefined {
    const scope = scopes.current;
    this.node.flags &= ~Flag.OUTDATED;
    this.last = undefined;
    scopes.current = this;
    return scope;
  }

  protected endRun(scope: Scope | undefined): void {
    const { last } = this;
    scopes.current = scope;
    if (last === undefined || last.nextSource !== undefined || this.index !== undefined) this.dropUnread();
  }

  /** Takes over whether the sources are pending. Returns the first failure among them that the run did not ask for. */
  protected inherit(): Failure | undefined {
    const { node } = this;
    let flags = 0;
    let hasFailed = false;
    for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) {
      flags |= edge.source.flags;
      if (edge.source.failure !== undefined) hasFailed = true;
    }
    setPending(node, flags);
    return hasFailed ? unguardedFailure(node) : undefined;
  }

  private trackInFull(source: Node, edge: Edge | undefined): void {
    if (edge === undefined || edge.source !== source) {
      if (source === this.node || this.isDisposed || this.hasRead(source)) return pull(source);
      edge = this.insert(source, edge);
    }
    this.last = edge;
    edge.seen = UNSEEN;
    pull(source);
    edge.seen = source.version;
  }

  private hasRead(source: Node): boolean {
    const { last } = this;
    if (last === undefined) return false;
    if (last.source === source) return true;
    let edge = this.node.sources!;
    for (let count = 0; count < FEW; count++, edge = edge.nextSource!) {
      if (edge === last) return false;
      if (edge.source === source) return true;
    }
    const index = (this.index ??= { sources: new Set(), upTo: edge });
    for (; index.upTo !== last; index.upTo = index.upTo.nextSource!) index.sources.add(index.upTo.source);
    return index.sources.has(source);
  }

  private insert(source: Node, next: Edge | undefined): Edge {
    const { last, node } = this;
    const edge = plainEdge(source, node, next);
    if (last === undefined) node.sources = edge;
    else last.nextSource = edge;
    // Before the source is read, so that a lazy one has subscribed by then.
    if (!(node.flags & Flag.DETACHED)) observe(edge);
    return edge;
  }

  private dropUnread(): void {
    const { last, node } = this;
    let edge = last === undefined ? node.sources : last.nextSource;
    this.index = undefined;
    if (edge === undefined) return;
    if (last === undefined) node.sources = undefined;
    else last.nextSource = undefined;
    for (; edge !== undefined; edge = edge.nextSource) removeEdge(edge);
  }
}

export function cycleError(): Error {
  return new Error('computed: found a cycle. A value reads itself, directly or through other values.');
}

function pull(source: Node): void {
  if (isRunning(source)) throw cycleError();
  if (!needsRefresh(source)) return;
  // The graph is held throughout a run.
  const scope = scopes.current;
  scopes.current = undefined;
  refreshForReader(source);
  scopes.current = scope;
}

function unguardedFailure(node: Node): Failure | undefined {
  const guarded = new Set<Node | undefined>();
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) {
    if (edge.source.flags & Flag.GUARD) guarded.add(edge.source.sources?.source);
  }
  for (let edge = node.sources; edge !== undefined; edge = edge.nextSource) {
    const { source, seen } = edge;
    // A read that threw, as in a cycle, took nothing from its source.
    if (source.failure && seen !== UNSEEN && !guarded.has(source)) return source.failure;
  }
  return undefined;
}
