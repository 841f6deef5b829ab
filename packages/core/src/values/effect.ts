import { checkFunction } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import { UnsubscriptionError } from '../runtime/errors';
import { noop } from '../runtime/functions';
import { Subscription, type TeardownLogic } from '../stream/subscription';
import { enterCallbacks, leaveCallbacks } from './delivery';
import { disposer } from './disposer';
import { graph, needsRefresh, refresh, removeSources } from './graph';
import { createNode, type Edge, Flag, listEdge, readerEdge, Turn, type Watcher } from './node';
import { type SourceIndex, Tracker } from './rules/tracker';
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
  const scope = enterCallbacks();
  const { watcher } = graph;
  graph.watcher = made;
  made.execute();
  graph.watcher = watcher;
  leaveCallbacks(scope);
  return stop;
}

/** The `edge` of every effect. It leads from a node that is always current, so an effect is asked on each turn. */
const standingEdge = /* @__PURE__ */ (() => {
  const node = createNode({ equals: undefined, update: noop });
  node.flags = Flag.EFFECT;
  const edge = listEdge(node, node, undefined);
  return (edge.previousObserver = edge);
})();

/** A watcher with sources of its own, which it does not bring up to date before its turn to deliver. */
class Effect extends Tracker implements Watcher {
  flags: number = Flag.EFFECT;
  sources: Edge | undefined = undefined;
  parent = graph.watcher;
  queued = false;
  turn = Turn.IDLE;
  nextQueued: Watcher | undefined = undefined;
  nextDue: Watcher | undefined = undefined;
  protected last: Edge | undefined = undefined;
  protected index: SourceIndex | undefined = undefined;
  /** What the last run made, and then what it returned. A function that is alone needs no subscription. */
  private owned: Subscription | (() => void) | undefined = undefined;
  private callback: (() => unknown) | undefined;

  constructor(callback: () => unknown) {
    super();
    this.callback = callback;
  }

  get edge(): Edge {
    return standingEdge;
  }

  /** For an older copy of core, which takes every target for a node and finds watchers only on edges. */
  get observers(): Edge {
    return readerEdge(standingEdge.source, undefined, this);
  }

  execute(): void {
    if (this.owned !== undefined) this.cleanUp();
    const { callback } = this;
    if (callback === undefined) return; // A clean-up disposed of it.
    const scope = this.beginRun();
    try {
      const result = callback();
      if (typeof result === 'function') this.keep(result as () => void);
    } catch (error) {
      reportUnhandledError(error);
    }
    this.endRun(scope);
    // The run disposed of it, and may have made more since.
    if (this.callback === undefined) this.cleanUp();
  }

  add(teardown: TeardownLogic): void {
    // Only a run calls this, and it has not returned its function yet.
    ((this.owned ??= new Subscription()) as Subscription).add(teardown);
  }

  read(): boolean {
    return (this.flags & Flag.STALE) !== 0;
  }

  deliver(): void {
    this.flags &= ~Flag.STALE;
    for (let edge = this.sources; edge !== undefined && this.sources !== undefined; edge = edge.nextSource) {
      const { source } = edge;
      if (needsRefresh(source)) refresh(source);
      if (edge.seen !== source.version) return this.execute();
    }
  }

  unsubscribe(): void {
    this.callback = this.parent = undefined;
    removeSources(this);
    this.stopTracking();
    // Only a clean-up, or a lazy value that has lost its last observer, has more to do.
    if (this.owned === undefined && graph.afterRound === undefined) return;
    const scope = enterCallbacks();
    this.cleanUp();
    leaveCallbacks(scope);
  }

  private keep(cleanUp: () => void): void {
    if (this.owned === undefined) this.owned = cleanUp;
    else this.add(cleanUp);
  }

  private cleanUp(): void {
    const { owned } = this;
    if (owned === undefined) return;
    this.owned = undefined;
    try {
      if (typeof owned === 'function') owned();
      else owned.unsubscribe();
    } catch (thrown) {
      const errors = thrown instanceof UnsubscriptionError ? thrown.errors : [thrown];
      for (const error of errors) reportUnhandledError(error);
    }
  }
}
