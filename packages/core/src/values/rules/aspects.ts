// A tracked run that reads `.error` or `.pending` follows a node that holds just that. So it does not run again
// for a new value, and a run that reads only `.value` does not for either of those.
import { createNode, Flag, type Node, soleEdge, type Rule, setCurrent, setPending } from '../node';

const failureRule: Rule = {
  equals: undefined,
  update(node) {
    const { failure, flags } = node.sources!.source;
    setPending(node, flags);
    if (node.current !== failure) setCurrent(node, failure);
  },
};

const pendingRule: Rule = {
  equals: undefined,
  update(node) {
    const isPending = (node.sources!.source.flags & Flag.PENDING) !== 0;
    if (node.current !== isPending) setCurrent(node, isPending);
  },
};

/** Makes a node that holds the failure of `source`. */
export function failureNode(source: Node): Node {
  return aspectNode(source, failureRule, Flag.GUARD);
}

/** Makes a node that holds whether `source` is pending. */
export function pendingNode(source: Node): Node {
  return aspectNode(source, pendingRule, 0);
}

function aspectNode(source: Node, rule: Rule, flags: number): Node {
  const node = createNode(rule);
  node.flags |= flags;
  node.sources = soleEdge(source, node);
  return node;
}
