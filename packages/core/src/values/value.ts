import { relayPauses } from '../kit/relay-pauses';
import { checkFunction } from '../runtime/arguments';
import { hasMethod, isSubscription } from '../runtime/functions';
import { type Scope, scopes } from '../runtime/scopes';
import type { SubscribeOptions } from '../stream/abort';
import type { Flow } from '../stream/flow';
import { markHot } from '../stream/hot';
import { closeSubscriberWith } from '../stream/foreign-subscriber';
import { BRAND, Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { Observer, Sink } from '../stream/sink';
import type { OperatorFactory, ValueForm } from './apply';
import { current, excuseIfLeft } from './delivery';
import { disposer } from './disposer';
import { handle } from './failure';
import { Flag, type Node } from './node';
import { forms } from './operator-forms';
import { failureNode, pendingNode } from './rules/aspects';
import { retire } from './rules/retired';
import type { Disposer, ReadonlyReflex } from './types';
import { ObserverWatcher, SinkWatcher } from './watchers';

type Base = new <T>() => Omit<Observable<T>, 'subscribe' | 'attach' | 'pipe'> & Disposable;

// An observable that works with `using`. Bundlers keep any class with a computed key, unless it comes out of a
// pure call; and `Observable` has no state, so joining the prototypes saves two constructor calls for each value.
const DisposableObservable = /* @__PURE__ */ (() => {
  class Disposable {
    [Symbol.dispose](this: Value<unknown>): void {
      this.dispose();
    }
  }
  Object.setPrototypeOf(Disposable.prototype, Observable.prototype);
  // Each value has a `subscribe` of its own, which is no override.
  Object.assign(Disposable.prototype, { [BRAND]: true });
  return Disposable as unknown as Base;
})();

/** The public face of a node. */
export class Value<T> extends DisposableObservable<T> implements ReadonlyReflex<T> {
  /** Below a `withBackpressure`, the flow that a busy subscriber pauses. */
  declare pacer?: Flow;
  declare private boundSubscribe?: ReadonlyReflex<T>['subscribe'];
  declare private failureNode?: Node;
  declare private pendingNode?: Node;

  constructor(readonly node: Node) {
    super();
  }

  get value(): T {
    const { node } = this;
    const scope = scopes.current;
    if (scope?.track === undefined) current(node);
    else scope.track(node as never);
    return node.current as T;
  }

  get error(): unknown {
    scopes.current?.track?.((this.failureNode ??= failureNode(this.node)) as never);
    const { failure } = current(this.node);
    return failure && handle(failure);
  }

  get pending(): boolean {
    scopes.current?.track?.((this.pendingNode ??= pendingNode(this.node)) as never);
    return (current(this.node).flags & Flag.PENDING) !== 0;
  }

  // Bound on first use: most derived values are only ever read by other values.
  get subscribe(): ReadonlyReflex<T>['subscribe'] {
    return (this.boundSubscribe ??= (first?: unknown, second?: unknown) =>
      typeof first === 'function' && second === undefined
        ? this.watch(first as never)
        : this.watchInFull(first as never, second as never));
  }

  // It starts from a plain stream, so that the result is one even if every step returns its source.
  get pipe(): Observable<T>['pipe'] {
    const stream = markHot(producer<T>((sink) => this.attach(sink)));
    return stream.pipe.bind(stream);
  }

  attach(sink: Sink<T>): void {
    const { pacer } = this;
    if (pacer) sink.flow.awaitSubscriber();
    new SinkWatcher(this.node, pacer ? relayPauses('withBackpressure', sink, pacer) : sink).start();
  }

  dispose(): void {
    const { node } = this;
    // A tracked function runs only for a reader.
    if (!(node.flags & Flag.TRACKED) && current(node).flags & Flag.THREW) excuseIfLeft(node);
    retire(node);
  }

  toJSON(key?: string): unknown {
    const { value } = this;
    // `JSON.stringify` does not ask what a `toJSON` returns for its own.
    return hasMethod(value, 'toJSON') ? (value as Value<unknown>).toJSON(key) : value;
  }

  applyOperator(form: ValueForm, create: OperatorFactory, args: unknown[]): Observable<unknown> {
    return forms[form](this, args, create);
  }

  derive(node: Node, pacer?: Flow): Observable<unknown> {
    return derived(node, pacer);
  }

  /** The usual subscriber, which is a function and no more. This much is inlined into a call of `subscribe`. */
  private watch(callback: (value: T) => void): Disposer {
    const watcher = new ObserverWatcher(this.node, undefined, callback, this.pacer);
    const stop = disposer(watcher);
    if (!stop.closed) watcher.start();
    return stop;
  }

  private watchInFull(
    first?: Partial<Observer<T>> | ((value: T) => void) | null,
    second?: SubscribeOptions | ((error: unknown) => void) | null,
  ): Disposer {
    const isObserver = typeof first === 'object' && first !== null;
    if (!isObserver && first != null) checkFunction('subscribe', 'next', first);
    const observer = isObserver ? first : typeof second === 'function' ? { error: second } : undefined;
    const callback = isObserver ? undefined : (first ?? undefined);
    const watcher = new ObserverWatcher(this.node, observer, callback, this.pacer);
    const stop = disposer(watcher);
    // A stream's own subscriber, ours or another library's, may leave before `subscribe` returns.
    if (isObserver && isSubscription(first)) {
      (first as Disposer).add(stop);
    }
    if (second && typeof second === 'object' && second.signal) stopOnAbort(stop, second.signal);
    if (!stop.closed) watcher.start();
    closeSubscriberWith(stop, first);
    return stop;
  }
}

/** Wraps a new node, and gives it to the scope that it was made in. */
export function derived<T>(node: Node, pacer?: Flow): Value<T> {
  const value = new Value<T>(node);
  if (pacer) value.pacer = pacer;
  if (scopes.current !== undefined) giveTo(scopes.current, value);
  return value;
}

function giveTo(scope: Scope, value: Value<unknown>): void {
  // The change that ends an effect's run is not for the values of that run, so they do not catch up with it.
  scope.add({ unsubscribe: scope.track ? () => retire(value.node) : () => value.dispose() });
}

function stopOnAbort(stop: Disposer, signal: AbortSignal): void {
  if (signal.aborted) return stop();
  signal.addEventListener('abort', stop);
  stop.add(() => signal.removeEventListener('abort', stop));
}
