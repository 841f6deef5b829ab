import type { Failure } from '../failure';
import { type Equals, Flag, isRunning, type Node } from '../node';
import { fail, succeed } from './formula';
import { retire } from './retired';
import { cycleError, Tracker } from './tracker';

/** The rule of a `computed` that finds its own sources. */
export class TrackedFormula extends Tracker {
  /** What the last run threw. */
  private own: Failure | undefined = undefined;
  /** Whether the last run read a failed source, so that its outcome was of no use. */
  private spoiled = false;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the implied one spreads its arguments, slowly
  constructor(compute: unknown, equals: Equals | undefined) {
    super(compute, equals);
  }

  update(node: Node): void {
    if (!(node.flags & Flag.OUTDATED) && this.passOn(node)) return;
    const compute = node.callback as () => unknown;
    const scope = this.beginRun();
    try {
      const result = compute();
      this.endRun(scope);
      // A cycle through a value with explicit sources, which took this one's old value without complaint.
      if (node.flags & Flag.READ_EARLY) throw cycleError();
      if (this.isSound()) succeed(node, result, this.equals);
      this.own = undefined;
    } catch (error) {
      this.endRun(scope);
      this.threw(node, error);
    }
  }

  override dispose(): void {
    const { node } = this;
    super.dispose();
    if (!(node.flags & Flag.OUTDATED) || isRunning(node)) return;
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

  /** For when no source has a new value. Returns whether that settles the node's state. */
  private passOn(node: Node): boolean {
    const inherited = this.inherit();
    if (inherited === undefined && this.spoiled) return false;
    node.failure = inherited ?? this.own;
    return true;
  }

  private threw(node: Node, error: unknown): void {
    if (!this.isSound()) return;
    // The same error again is no change.
    if (this.own && Object.is(this.own.error, error)) node.failure = this.own;
    else fail(node, error);
    this.own = node.failure;
  }

  private isSound(): boolean {
    const inherited = this.inherit();
    this.spoiled = inherited !== undefined;
    if (inherited !== undefined) this.node.failure = inherited;
    return !this.spoiled;
  }
}
