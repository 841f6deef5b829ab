import type { Failure } from '../failure';
import { type Edge, Flag, type Node, type Rule, UNSEEN } from '../node';
import { type SourceIndex, Tracker } from './tracker';

/** The node of a `computed` or `resource` that finds its own sources. */
export class TrackedNode extends Tracker implements Node {
  flags: number = Flag.STALE | Flag.DETACHED | Flag.TRACKED | Flag.OUTDATED;
  sources: Edge | undefined = undefined;
  current: unknown = undefined;
  failure: Failure | undefined = undefined;
  version = 0;
  checkedAt = -1;
  observers: Edge | undefined = undefined;
  via: Edge | undefined = undefined;
  protected last: Edge | undefined = undefined;
  protected index: SourceIndex | undefined = undefined;
  /** The failure of its callback, which one of a source hides while it lasts. */
  own: Failure | undefined = undefined;
  rule: Rule;
  readonly callback: unknown;

  constructor(rule: Rule, callback: unknown) {
    super();
    this.rule = rule;
    this.callback = callback;
  }

  add(): void {
    // What a run makes belongs to nobody, and least of all to whoever happened to read the value.
  }

  /** Takes over whether the sources are pending. Returns the first failure among them that the run did not ask for. */
  inherit(): Failure | undefined {
    let pending = 0;
    let hasFailed = false;
    for (let edge = this.sources; edge !== undefined; edge = edge.nextSource) {
      pending |= edge.source.flags & Flag.PENDING;
      if (edge.source.failure !== undefined) hasFailed = true;
    }
    const troubled = pending || hasFailed ? Flag.TROUBLED : 0;
    this.flags = (this.flags & ~(Flag.PENDING | Flag.TROUBLED)) | pending | troubled;
    return hasFailed ? this.unguardedFailure() : undefined;
  }

  private unguardedFailure(): Failure | undefined {
    const guarded = new Set<Node | undefined>();
    for (let edge = this.sources; edge !== undefined; edge = edge.nextSource) {
      if (edge.source.flags & Flag.GUARD) guarded.add(edge.source.sources?.source);
    }
    for (let edge = this.sources; edge !== undefined; edge = edge.nextSource) {
      const { source, seen } = edge;
      // A read that threw, as in a cycle, took nothing from its source.
      if (source.failure && seen !== UNSEEN && !guarded.has(source)) return source.failure;
    }
    return undefined;
  }
}
