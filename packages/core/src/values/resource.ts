import { checkFunction } from '../runtime/arguments';
import { isPromiseLike } from '../runtime/functions';
import { current, release, wake } from './delivery';
import { failureOf } from './failure';
import { acceptsWrite, graph, invalidate } from './graph';
import { Flag, holds, type Rule, setCurrent } from './node';
import { TrackedNode } from './rules/tracked-node';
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

/** The node's `own` is the failure of a call, which the next result clears. */
class ResourceRule implements Rule {
  readonly equals = undefined;
  readonly node: TrackedNode;
  private readonly watcher: NodeWatcher;
  /** That of the call under way. */
  private controller: AbortController | undefined = undefined;
  /** A result that the node has yet to take. */
  private result: { readonly value: unknown } | undefined = undefined;

  constructor(load: Load) {
    this.node = new TrackedNode(this, load);
    this.watcher = new NodeWatcher(this.node);
  }

  update(node: TrackedNode): void {
    if (node.flags & Flag.OUTDATED || (node.flags & Flag.SPOILED && !node.inherit())) this.call(node);
    const { result } = this;
    const failure = node.inherit() ?? node.own;
    if (result && ((node.failure && !failure) || !holds(node, result.value, undefined))) {
      setCurrent(node, result.value);
    }
    this.result = undefined;
    node.failure = failure;
    if (this.controller) node.flags |= Flag.PENDING;
  }

  reload(): void {
    if (this.node.flags & Flag.ENDED) return;
    graph.holds++;
    if (acceptsWrite()) {
      this.node.flags |= Flag.OUTDATED;
      invalidate(this.node);
    }
    const objection = release();
    if (objection) throw objection;
  }

  dispose(): void {
    this.node.stopTracking();
    this.watcher.unsubscribe();
    this.abort();
  }

  private call(node: TrackedNode): void {
    this.abort();
    if (node.flags & Flag.ENDED) return;
    const load = node.callback as Load;
    const controller = (this.controller = new AbortController());
    const settle = (failed: boolean, outcome: unknown): void => {
      if (this.controller !== controller) return;
      this.controller = undefined;
      node.own = failed ? failureOf(outcome) : undefined;
      if (!failed) this.result = { value: outcome };
      wake(node);
    };
    let outcome: unknown;
    let failed = false;
    const scope = node.beginRun();
    try {
      outcome = load({ signal: controller.signal });
    } catch (error) {
      outcome = error;
      failed = true;
    }
    node.endRun(scope);
    if (node.inherit() !== undefined) {
      node.flags |= Flag.SPOILED;
      this.abort();
    }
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
