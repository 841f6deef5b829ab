import { type Scope, scopes } from '../../runtime/scopes';
import { isBehind, observe, refreshForReader, removeEdge } from '../graph';
import { type Edge, Flag, listEdge, type Node, type Target, UNSEEN } from '../node';

/** Up to this many sources, looking through them is faster than keeping a set. */
const FEW = 8;

/** For a run with many sources, those that it has read, as far as `upTo`. */
export interface SourceIndex {
  readonly sources: Set<Node>;
  upTo: Edge;
}

/**
 * A target that has as its sources whatever its callback read in its last run, in that order. It leaves its fields
 * to its subclasses, since the engine skips a constructor only if there is none.
 */
export abstract class Tracker implements Target, Scope {
  abstract flags: number;
  abstract sources: Edge | undefined;
  abstract readonly observers: Edge | undefined;
  /** The edge of the last source that this run has read. Those after it are left from the run before. */
  protected abstract last: Edge | undefined;
  protected abstract index: SourceIndex | undefined;

  abstract add(teardown: { unsubscribe(): void }): void;

  track(source: Node): void {
    const { last } = this;
    const edge = last === undefined ? this.sources : last.nextSource;
    // Most reads are of a sound, current value that the run before read at this point. This much is inlined into them.
    if (
      edge !== undefined &&
      edge.source === source &&
      !(source.flags & (Flag.IN_DOUBT | Flag.PENDING)) &&
      source.failure === undefined
    ) {
      this.last = edge;
      edge.seen = source.version;
    } else this.trackInFull(source, edge);
  }

  /**
   * Makes what is read from now on the sources. Returns the scope to give to `endRun`. Each kind of tracker calls
   * its callback itself, which leaves the engine a call site for each.
   */
  beginRun(): Scope | undefined {
    const scope = scopes.current;
    this.flags &= ~(Flag.OUTDATED | Flag.SPOILED);
    this.last = undefined;
    scopes.current = this;
    return scope;
  }

  endRun(scope: Scope | undefined): void {
    const { last } = this;
    scopes.current = scope;
    if (last === undefined || last.nextSource !== undefined || this.index !== undefined) this.dropUnread();
  }

  /** For when its sources have been removed for good. */
  stopTracking(): void {
    this.flags |= Flag.ENDED;
    this.last = undefined;
  }

  private trackInFull(source: Node, next: Edge | undefined): void {
    const { last } = this;
    let edge = next;
    if (edge === undefined || edge.source !== source) {
      if (
        this.flags & Flag.ENDED ||
        source === (this as Target) ||
        (last !== undefined && this.hasRead(source, last))
      ) {
        return this.pull(source);
      }
      edge = listEdge(source, this, next);
      if (last === undefined) this.sources = edge;
      else last.nextSource = edge;
      // Before the source is read, so that a lazy one has subscribed by then.
      if (!(this.flags & Flag.DETACHED)) observe(edge);
    }
    this.last = edge;
    edge.seen = UNSEEN;
    this.pull(source);
    edge.seen = source.version;
  }

  private pull(source: Node): void {
    if (source.flags & Flag.RUNNING) throw cycleError();
    if (isBehind(source)) {
      // The graph is held throughout a run.
      const scope = scopes.current;
      scopes.current = undefined;
      refreshForReader(source);
      scopes.current = scope;
    }
    if (source.failure !== undefined || source.flags & Flag.PENDING) this.flags |= Flag.TROUBLED;
  }

  private hasRead(source: Node, last: Edge): boolean {
    if (last.source === source) return true;
    let edge = this.sources!;
    for (let count = 0; count < FEW; count++, edge = edge.nextSource!) {
      if (edge === last) return false;
      if (edge.source === source) return true;
    }
    return this.indexUpTo(last, edge).has(source);
  }

  private indexUpTo(last: Edge, first: Edge): Set<Node> {
    const index = (this.index ??= { sources: new Set(), upTo: first });
    for (; index.upTo !== last; index.upTo = index.upTo.nextSource!) index.sources.add(index.upTo.source);
    return index.sources;
  }

  private dropUnread(): void {
    const { last } = this;
    let edge = last === undefined ? this.sources : last.nextSource;
    this.index = undefined;
    if (edge === undefined) return;
    if (last === undefined) this.sources = undefined;
    else last.nextSource = undefined;
    for (; edge !== undefined; edge = edge.nextSource) removeEdge(edge);
  }
}

export function cycleError(): Error {
  return new Error('computed: found a cycle. A value reads itself, directly or through other values.');
}
