// The rule of a `computed` that finds its own sources.
import { type Equals, Flag, isRunning, type Node, type Rule } from '../node';
import { fail, succeed } from './formula';
import { retire } from './retired';
import { TrackedNode } from './tracked-node';
import { cycleError } from './tracker';

export function trackedNode(compute: () => unknown, equals: Equals | undefined): Node {
  return new TrackedNode(equals ? new TrackedRule(equals) : trackedRule, compute);
}

class TrackedRule implements Rule {
  constructor(readonly equals: Equals | undefined) {}

  update(node: TrackedNode): void {
    if (!(node.flags & Flag.OUTDATED) && passOn(node)) return;
    const compute = node.callback as () => unknown;
    const scope = node.beginRun();
    try {
      const result = compute();
      node.endRun(scope);
      if (!(node.flags & (Flag.TROUBLED | Flag.READ_EARLY)) || isUsable(node))
        succeed(node, result, this.equals);
      node.own = undefined;
    } catch (error) {
      node.endRun(scope);
      threw(node, error);
    }
  }

  dispose(node: TrackedNode): void {
    if (!(node.flags & Flag.OUTDATED) || isRunning(node)) return node.stopTracking();
    // It has never run, so it has no last value to keep. Its first reader gives it one.
    node.rule = {
      equals: undefined,
      update: () => {
        node.rule = this;
        this.update(node);
        retire(node);
      },
    };
  }
}

const trackedRule = /* @__PURE__ */ new TrackedRule(undefined);

/** For when no source has a new value. Returns whether that settles the node's state. */
function passOn(node: TrackedNode): boolean {
  const inherited = node.inherit();
  if (inherited === undefined && node.flags & Flag.SPOILED) return false;
  node.failure = inherited ?? node.own;
  return true;
}

function isUsable(node: TrackedNode): boolean {
  // A cycle through a value with explicit sources, which took this one's old value without complaint.
  if (node.flags & Flag.READ_EARLY) throw cycleError();
  return isSound(node);
}

function threw(node: TrackedNode, error: unknown): void {
  if (!isSound(node)) return;
  // The same error again is no change.
  if (node.own && Object.is(node.own.error, error)) node.failure = node.own;
  else fail(node, error);
  node.own = node.failure;
}

function isSound(node: TrackedNode): boolean {
  const inherited = node.inherit();
  if (inherited === undefined) return true;
  node.flags |= Flag.SPOILED;
  node.failure = inherited;
  return false;
}
