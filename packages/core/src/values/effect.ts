import { checkFunction } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import type { UnsubscriptionError } from '../runtime/errors';
import { scopes } from '../runtime/scopes';
import { Subscription, type TeardownLogic } from '../stream/subscription';
import { current } from './delivery';
import { disposer } from './disposer';
import { graph, observe, unobserve } from './graph';
import { type Edge, EFFECT, IDLE, type Node, OUTDATED, readerEdge, type Watcher } from './node';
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
  current(made.node);
  return stop;
}

/** The rule of a node that has no value, and the watcher that keeps that node up to date. */
class Effect extends Tracker implements Watcher {
  readonly edge: Edge;
  parent = graph.watcher;
  queued = false;
  turn = IDLE;
  nextQueued: Watcher | undefined = undefined;
  nextDue: Watcher | undefined = undefined;
  /** What the last run made and returned. */
  private owned: Subscription | undefined = undefined;

  constructor(private callback: (() => unknown) | undefined) {
    super(undefined, undefined);
    this.node.flags |= EFFECT;
    this.edge = readerEdge(this.node, undefined, this);
    observe(this.edge);
  }

  update(node: Node): void {
    if (!(node.flags & OUTDATED)) return;
    if (this.owned !== undefined) this.endRun();
    const { callback } = this;
    if (callback === undefined) return; // A clean-up disposed of it.
    const { watcher } = graph;
    graph.watcher = this;
    try {
      const cleanUp = this.run(callback);
      if (typeof cleanUp === 'function') this.add(cleanUp as () => void);
    } catch (error) {
      reportUnhandledError(error);
    }
    graph.watcher = watcher;
    // The run disposed of it, and may have made more since.
    if (this.callback === undefined) this.endRun();
  }

  override add(teardown: TeardownLogic): void {
    (this.owned ??= new Subscription()).add(teardown);
  }

  read(): boolean {
    return false;
  }

  deliver(): void {
    // Bringing the node up to date has done it.
  }

  unsubscribe(): void {
    retire(this.node);
  }

  override dispose(): void {
    super.dispose();
    this.callback = this.parent = undefined;
    unobserve(this.edge);
    this.endRun();
  }

  private endRun(): void {
    const { owned } = this;
    if (owned === undefined) return;
    const scope = scopes.current;
    this.owned = scopes.current = undefined;
    try {
      owned.unsubscribe();
    } catch (thrown) {
      for (const error of (thrown as UnsubscriptionError).errors) reportUnhandledError(error);
    }
    scopes.current = scope;
  }
}
