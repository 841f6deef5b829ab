import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike } from '../runtime/functions';
import type { Flow } from '../stream/flow';
import type { Observer, Sink } from '../stream/sink';
import { Subscription } from '../stream/subscription';
import { current, enterCallbacks, leaveCallbacks, releaseQuietly } from './delivery';
import { type Failure, handle } from './failure';
import { graph, observe, unobserve } from './graph';
import { type Edge, isObserving, type Node, readerEdge, Turn, type Watcher } from './node';

/** Keeps a node attached and up to date. Subclasses also tell someone. */
export class NodeWatcher implements Watcher {
  readonly edge: Edge;
  parent = graph.watcher;
  queued = false;
  turn = Turn.IDLE;
  nextQueued: Watcher | undefined = undefined;
  nextDue: Watcher | undefined = undefined;
  /** The state as this round read it: an earlier subscriber's write is for the next round. */
  protected value: unknown = undefined;
  protected failure: Failure | undefined = undefined;

  constructor(node: Node) {
    this.edge = readerEdge(node, undefined, this);
    observe(this.edge);
  }

  /** Delivers the current state. What the receiver writes is delivered when it has returned. */
  start(): void {
    const scope = enterCallbacks();
    const { watcher } = graph;
    try {
      current(this.edge.source);
      this.read();
      graph.watcher = this;
      this.greet();
    } catch (error) {
      reportUnhandledError(error);
    }
    graph.watcher = watcher;
    leaveCallbacks(scope);
  }

  read(): boolean {
    const { edge } = this;
    const { current, failure, version } = edge.source;
    const news = failure !== this.failure || (failure === undefined && version !== edge.seen);
    edge.seen = version;
    this.value = current;
    this.failure = failure;
    return news;
  }

  deliver(): void {
    // Nobody to tell.
  }

  unsubscribe(): void {
    this.parent = this.value = undefined;
    unobserve(this.edge);
    if (graph.afterRound === undefined) return;
    // A lazy value has lost its last observer.
    graph.holds++;
    releaseQuietly();
  }

  protected greet(): void {
    this.deliver();
  }
}

/** A direct subscriber, for which an error is a state. */
export class ObserverWatcher<T> extends NodeWatcher {
  /** The pauses for pending promises. A subscriber that has left must not hold up the others. */
  declare private holds?: Subscription;

  /**
   * @param callback - stands in for `observer.next`
   * @param pacer - the flow to pause while a promise that the subscriber returned is pending
   */
  constructor(
    node: Node,
    private observer: Partial<Observer<T>> | undefined,
    private callback: ((value: T) => unknown) | undefined,
    private readonly pacer: Flow | undefined,
  ) {
    super(node);
  }

  override deliver(): void {
    const { failure } = this;
    if (failure === undefined) this.next();
    else this.observer?.error?.(handle(failure));
  }

  override unsubscribe(): void {
    // The watchers that it made may outlive it, and keep it as their parent.
    this.observer = this.callback = undefined;
    super.unsubscribe();
    this.holds?.unsubscribe();
  }

  protected override greet(): void {
    if (this.failure && this.edge.seen > 0) this.next();
    if (isObserving(this.edge)) this.deliver();
  }

  private next(): void {
    const { callback, pacer } = this;
    const value = this.value as T;
    const result = callback === undefined ? this.observer?.next?.(value) : callback(value);
    if (pacer !== undefined && isPromiseLike(result)) this.waitFor(result, pacer);
  }

  private waitFor(work: PromiseLike<unknown>, pacer: Flow): void {
    const settled = Promise.resolve(work).catch(reportUnhandledError);
    if (!isObserving(this.edge)) return;
    const hold = new Subscription(() => pacer.resume());
    (this.holds ??= new Subscription()).add(hold);
    pacer.pause();
    void settled.then(() => hold.unsubscribe());
  }
}

/** A stream's sink, for which an error is the end. */
export class SinkWatcher<T> extends NodeWatcher {
  constructor(
    node: Node,
    private readonly sink: Sink<T>,
  ) {
    super(node);
    sink.flow.add(this);
  }

  override deliver(): void {
    const { failure, sink } = this;
    if (sink.flow.closed) return;
    if (failure === undefined) return sink.next(this.value as T);
    this.unsubscribe();
    sink.error(handle(failure));
  }
}
