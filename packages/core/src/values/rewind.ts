// A write that is read and then taken back before its delivery is no change. The node returns to its earlier
// version, so that whatever did not see the step between finds nothing new.
import { reportUnhandledError } from '../runtime/config';
import type { Node } from './node';

/** What nodes held before the writes that are still to be delivered. */
export type Earlier = Map<Node, Pick<Node, 'current' | 'version'>>;

/** Runs a node's rule, and gives the node its earlier version if that brings back its earlier value. */
export function updateOrRewind(node: Node, earlier: Earlier): void {
  const { current, failure, rule, version } = node;
  const before = earlier.get(node);
  // The rules of an older copy of core have no `equals`, and would use the dropped version again.
  if (!before && !failure && version !== 0 && 'equals' in rule) earlier.set(node, { current, version });
  rule.update(node);
  if (!before || node.version === version) return;
  const { equals = Object.is } = rule;
  try {
    if (equals(before.current, node.current)) node.version = before.version;
  } catch (error) {
    reportUnhandledError(error);
  }
}
