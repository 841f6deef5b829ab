// The rules of nodes that depend on nothing but the present values of their sources.
import { current, excuseIfLeft } from '../delivery';
import { type Failure, failureOf } from '../failure';
import {
  createNode,
  DETACHED,
  type Equals,
  holds,
  type Node,
  OUTDATED,
  plainEdge,
  type Rule,
  setCurrent,
  setPending,
  THREW,
} from '../node';

type Compute = (values: unknown[]) => unknown;

export function computedNode(sources: Node[], compute: Compute, equals: Equals | undefined): Node {
  const node = createNode(equals ? new ComputedRule(equals) : computedRule, compute, sources.length);
  for (let index = sources.length; index-- > 0;) node.sources = plainEdge(sources[index], node, node.sources);
  return current(node);
}

/** The node's `count` is that of its sources. */
class ComputedRule implements Rule {
  constructor(readonly equals: Equals | undefined) {}

  update(node: Node): void {
    const values = new Array<unknown>(node.count);
    let failure: Failure | undefined;
    let flags = 0;
    for (let edge = node.sources, index = 0; edge !== undefined; edge = edge.nextSource) {
      values[index++] = edge.source.current;
      failure ??= edge.source.failure;
      flags |= edge.source.flags;
    }
    setPending(node, flags);
    if (!mustCompute(node, failure)) return;
    const compute = node.callback as Compute;
    try {
      succeed(node, compute(values), this.equals);
    } catch (error) {
      fail(node, error);
    }
  }
}

const computedRule = /* @__PURE__ */ new ComputedRule(undefined);

/** Passes on a source's failure, or its end. Returns whether there are good, new inputs to compute from. */
export function mustCompute(node: Node, inherited: Failure | undefined): boolean {
  const { flags } = node;
  if (inherited === undefined && flags & OUTDATED) {
    node.flags = flags & ~(OUTDATED | THREW);
    return true;
  }
  if (inherited === undefined && flags & THREW) return false;
  // Its own failure is overwritten here, and must be found again when the source recovers.
  if (flags & THREW) node.flags = (flags & ~THREW) | OUTDATED;
  node.failure = inherited;
  return false;
}

export function succeed(node: Node, value: unknown, equals: Equals | undefined): void {
  if (node.failure === undefined && holds(node, value, equals)) return;
  node.failure = undefined;
  setCurrent(node, value);
}

export function fail(node: Node, error: unknown): void {
  node.flags |= THREW;
  node.failure = failureOf(error);
  // The write that it fails on may also be the reason that its observers are about to leave.
  if (!(node.flags & DETACHED)) excuseIfLeft(node);
}
