import { checkFunction } from '../runtime/arguments';
import { isPromiseLike } from '../runtime/functions';
import { current, release, wake } from './delivery';
import { type Failure, failureOf } from './failure';
import { acceptsWrite, graph, invalidate } from './graph';
import { Flag, holds, type Node, setCurrent } from './node';
import { Tracker } from './rules/tracker';
import type { Resource } from './types';
import { derived } from './value';
import { NodeWatcher } from './watchers';

type Load = (context: { readonly signal: AbortSignal }) => unknown;

/**
 * Calls `load` now, and again after each change of a value that it read before its first `await`. It holds the
 * result of the latest call, and aborts the `signal` of one that is overtaken. It works until it is disposed.
 *
 * @example
 * ```ts
 * const id = reflex({ initialValue: 1 });
 * const user = resource(async () => `user ${id.value}`);
 * effect(() => console.log(user.pending ? 'loading' : user.value)); // loading, then user 1
 * ```
 */
export function resource<T>(
  load: (context: { readonly signal: AbortSignal }) => T | PromiseLike<T>,
): Resource<T> {
  checkFunction('resource', 'the callback', load);
  const rule = new ResourceRule(load);
  return Object.assign(derived<T | undefined>(current(rule.node)), { reload: () => rule.reload() });
}

class ResourceRule extends Tracker {
  private readonly watcher = new NodeWatcher(this.node);
  /** That of the call under way. */
  private controller: AbortController | undefined = undefined;
  /** A result that the node has yet to take. */
  private result: { readonly value: unknown } | undefined = undefined;
  /** The failure of a call, which the next result clears. */
  private own: Failure | undefined = undefined;
  /** Whether the last call read a failed source, so that it has to be made again. */
  private spoiled = false;

  constructor(load: Load) {
    super(load, undefined);
  }

  update(node: Node): void {
    if (node.flags & Flag.OUTDATED || (this.spoiled && !this.inherit())) this.call();
    const { result } = this;
    const failure = this.inherit() ?? this.own;
    if (result && ((node.failure && !failure) || !holds(node, result.value, undefined))) {
      setCurrent(node, result.value);
    }
    this.result = undefined;
    node.failure = failure;
    if (this.controller) node.flags |= Flag.PENDING;
  }

  reload(): void {
    if (this.isDisposed) return;
    graph.holds++;
    if (acceptsWrite()) {
      this.node.flags |= Flag.OUTDATED;
      invalidate(this.node);
    }
    const objection = release();
    if (objection) throw objection;
  }

  override dispose(): void {
    super.dispose();
    this.watcher.unsubscribe();
    this.abort();
  }

  private call(): void {
    this.abort();
    if (this.isDisposed) return;
    const load = this.node.callback as Load;
    const controller = (this.controller = new AbortController());
    const settle = (failed: boolean, outcome: unknown): void => {
      if (this.controller !== controller) return;
      this.controller = undefined;
      this.own = failed ? failureOf(outcome) : undefined;
      if (!failed) this.result = { value: outcome };
      wake(this.node);
    };
    let outcome: unknown;
    let failed = false;
    const scope = this.beginRun();
    try {
      outcome = load({ signal: controller.signal });
    } catch (error) {
      outcome = error;
      failed = true;
    }
    this.endRun(scope);
    this.spoiled = this.inherit() !== undefined;
    if (this.spoiled) this.abort();
    if (failed || !isPromiseLike(outcome)) return settle(failed, outcome);
    Promise.resolve(outcome).then(
      (value) => settle(false, value),
      (error: unknown) => settle(true, error),
    );
  }

  private abort(): void {
    const { controller } = this;
    this.controller = undefined;
    controller?.abort();
  }
}
