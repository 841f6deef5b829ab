import type { Failure } from '../failure';
import { isRunning, type Node, OUTDATED, READ_EARLY, THREW } from '../node';
import { fail, succeed } from './formula';
import { retire } from './retired';
import { cycleError, Tracker } from './tracker';

/** The rule of a `computed` that finds its own sources. */
export class TrackedFormula extends Tracker {
  /** What the last run threw. */
  private own: Failure | undefined = undefined;
  /** Whether the last run read a failed source, so that its outcome was of no use. */
  private spoiled = false;

  update(node: Node): void {
    if (!(node.flags & OUTDATED)) {
      const inherited = this.inherit();
      if (inherited !== undefined || !this.spoiled) {
        node.failure = inherited ?? this.own;
        return;
      }
    }
    const { own } = this;
    node.flags &= ~THREW;
    this.own = undefined;
    try {
      const result = this.run(node.callback as () => unknown);
      // A cycle through a value with explicit sources, which took this one's old value without complaint.
      if (node.flags & READ_EARLY) throw cycleError();
      if (this.isSound()) succeed(node, result, this.equals);
    } catch (error) {
      if (!this.isSound()) return;
      // The same error again is no change.
      if (own && Object.is(own.error, error)) node.failure = own;
      else fail(node, error);
      this.own = node.failure;
    }
  }

  override dispose(): void {
    const { node } = this;
    super.dispose();
    if (!(node.flags & OUTDATED) || isRunning(node)) return;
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

  private isSound(): boolean {
    const inherited = this.inherit();
    this.spoiled = inherited !== undefined;
    if (inherited !== undefined) this.node.failure = inherited;
    return !this.spoiled;
  }
}
