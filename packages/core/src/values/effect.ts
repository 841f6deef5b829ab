import { checkFunction } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import type { UnsubscriptionError } from '../runtime/errors';
import { scopes, unscoped } from '../runtime/scopes';
import { Subscription, type TeardownLogic } from '../stream/subscription';
import { enterCallbacks, leaveCallbacks } from './delivery';
import { disposer } from './disposer';
import { graph, needsRefresh, observe, refresh, unobserve } from './graph';
import { type Edge, Flag, type Node, readerEdge, Turn, type Watcher } from './node';
import { retire } from './rules/retired';
import { Tracker } from './rules/tracker';
import type { Disposer } from './types';

/**
 * Calls `run` now, and again after each change of a value that it read. Before the next run, and on disposal, it
 * ends the effects, subscriptions and derived values that the run made, and then calls the function that the run
 * returned, if any. What a run throws is reported as unhandled, and the effect goes on.
 *
 * @example
 * ```ts
 * const room = reflex({ initialValue: 'lobby' });
 * const stop = effect(() => {
 *   const name = room.value;
 *   console.log('join', name);
 *   return () => console.log('leave', name);
 * }); // join lobby
 * room.setValue('garden'); // leave lobby, join garden
 * stop(); // leave garden
 * ```
 */
export function effect(run: () => unknown): Disposer {
  checkFunction('effect', 'the callback', run);
  const made = new Effect(run);
  const stop = disposer(made);
  scopes.current?.add(stop);
  const scope = enterCallbacks();
  const { watcher } = graph;
  graph.watcher = made;
  made.execute();
  graph.watcher = watcher;
  leaveCallbacks(scope);
  return stop;
}

/** The rule of a node that has no value, and the watcher that keeps that node up to date. */
class Effect extends Tracker implements Watcher {
  readonly edge: Edge;
  parent = graph.watcher;
  queued = false;
  turn = Turn.IDLE;
  nextQueued: Watcher | undefined = undefined;
  nextDue: Watcher | undefined = undefined;
  /** What the last run made and returned. */
  private owned: Subscription | undefined = undefined;

  constructor(private callback: (() => unknown) | undefined) {
    super(undefined, undefined);
    this.edge = readerEdge(this.node, undefined, this);
    observe(this.edge);
    this.node.flags = Flag.TRACKED | Flag.EFFECT;
  }

  update(node: Node): void {
    if (node.flags & Flag.OUTDATED) this.execute();
  }

  execute(): void {
    if (this.owned !== undefined) this.cleanUp();
    const { callback } = this;
    if (callback === undefined) return; // A clean-up disposed of it.
    const scope = this.beginRun();
    try {
      const result = callback();
      if (typeof result === 'function') this.add(result as () => void);
    } catch (error) {
      reportUnhandledError(error);
    }
    this.endRun(scope);
    // The run disposed of it, and may have made more since.
    if (this.callback === undefined) this.cleanUp();
  }

  override add(teardown: TeardownLogic): void {
    (this.owned ??= new Subscription()).add(teardown);
  }

  read(): boolean {
    return false;
  }

  /** What `refresh` would do for the node, less the steps that only a node with readers needs. */
  deliver(): void {
    const { node } = this;
    node.flags &= ~Flag.STALE;
    for (let edge = node.sources; edge !== undefined && node.sources !== undefined; edge = edge.nextSource) {
      const { source } = edge;
      if (needsRefresh(source)) refresh(source);
      if (edge.seen !== source.version) return this.execute();
    }
  }

  unsubscribe(): void {
    retire(this.node);
  }

  override dispose(): void {
    super.dispose();
    this.callback = this.parent = undefined;
    unobserve(this.edge);
    this.cleanUp();
  }

  private cleanUp(): void {
    const { owned } = this;
    if (owned === undefined) return;
    this.owned = undefined;
    try {
      unscoped(() => owned.unsubscribe());
    } catch (thrown) {
      for (const error of (thrown as UnsubscriptionError).errors) reportUnhandledError(error);
    }
  }
}
