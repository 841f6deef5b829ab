// The rules of nodes that depend on nothing but the present values of their sources.
import { current, excuseIfLeft } from '../delivery';
import { type Failure, failureOf } from '../failure';
import {
  createNode,
  type Equals,
  Flag,
  holds,
  type Node,
  listEdge,
  type PlainNode,
  type Rule,
  setCurrent,
  setPending,
} from '../node';

type Compute = (values: unknown[]) => unknown;

export function computedNode(sources: Node[], compute: Compute, equals: Equals | undefined): Node {
  const node = createNode(equals ? new ComputedRule(equals) : computedRule, compute, sources.length);
  for (let index = sources.length; index-- > 0;) node.sources = listEdge(sources[index], node, node.sources);
  return current(node);
}

/** The node's `state` is the callback, and its `count` that of its sources. */
class ComputedRule implements Rule {
  constructor(readonly equals: Equals | undefined) {}

  update(node: PlainNode<Compute>): void {
    const values = new Array<unknown>(node.count);
    let failure: Failure | undefined;
    let flags = 0;
    for (let edge = node.sources, index = 0; edge !== undefined; edge = edge.nextSource) {
      values[index++] = edge.source.current;
      failure ??= edge.source.failure;
      flags |= edge.source.flags;
    }
    if (!mustCompute(node, failure, flags)) return;
    const compute = node.state;
    try {
      succeed(node, compute(values), this.equals);
    } catch (error) {
      fail(node, error);
    }
  }
}

const computedRule = /* @__PURE__ */ new ComputedRule(undefined);

/**
 * Passes on whether a source is pending, and its failure or the end of that. Returns whether there are good, new
 * inputs to compute from.
 */
export function mustCompute(node: Node, inherited: Failure | undefined, sourceFlags: number): boolean {
  const { flags } = node;
  // The rest is apart so that this much is inlined.
  if (inherited !== undefined || !(flags & Flag.OUTDATED)) return passOn(node, inherited, sourceFlags);
  node.flags = (flags & ~(Flag.OUTDATED | Flag.THREW | Flag.PENDING)) | (sourceFlags & Flag.PENDING);
  return true;
}

function passOn(node: Node, inherited: Failure | undefined, sourceFlags: number): false {
  setPending(node, sourceFlags);
  if (node.flags & Flag.THREW) {
    if (inherited === undefined) return false;
    // Its own failure is overwritten here, and must be found again when the source recovers.
    node.flags = (node.flags & ~Flag.THREW) | Flag.OUTDATED;
  }
  node.failure = inherited;
  return false;
}

export function succeed(node: Node, value: unknown, equals: Equals | undefined): void {
  if (node.failure !== undefined) node.failure = undefined;
  else if (holds(node, value, equals)) return;
  setCurrent(node, value);
}

export function fail(node: Node, error: unknown): void {
  node.flags |= Flag.THREW;
  node.failure = failureOf(error);
  // The write that it fails on may also be the reason that its observers are about to leave.
  if (!(node.flags & Flag.DETACHED)) excuseIfLeft(node);
}
