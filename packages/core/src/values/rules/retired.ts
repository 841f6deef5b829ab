import { noop } from '../../runtime/functions';
import { enterCallbacks, leaveCallbacks } from '../delivery';
import { announce, removeSources } from '../graph';
import { Flag, type Node, type Rule } from '../node';

const retired: Rule = { equals: undefined, update: noop };

/** Stops a derived node for good, as it stands. */
export function retire(node: Node): void {
  const { rule } = node;
  // A writable value has nothing to let go of, and stays writable.
  if (!node.sources && !rule.dispose) return;
  const scope = enterCallbacks();
  node.rule = retired;
  removeSources(node);
  if (node.flags & Flag.PENDING) {
    node.flags &= ~Flag.PENDING;
    announce(node);
  }
  try {
    rule.dispose?.(node);
  } finally {
    leaveCallbacks(scope);
  }
}
