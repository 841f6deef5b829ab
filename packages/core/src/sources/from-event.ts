import { argumentError } from '../runtime/arguments';
import { markHot } from '../stream/hot';
import { Observable } from '../stream/observable';
import type { Subscriber } from '../stream/subscriber';
import { selecting } from './selecting';

/** A DOM-style event target. */
export interface HasEventTargetAddRemove<E> {
  addEventListener(
    type: string,
    listener: ((event: E) => void) | null,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: ((event: E) => void) | null,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

/** The options of `addEventListener`. */
export interface AddEventListenerOptions {
  capture?: boolean;
  passive?: boolean;
  once?: boolean;
}

/** A Node-style emitter. */
export interface NodeStyleEventEmitter {
  addListener(name: never, listener: (...values: unknown[]) => void): unknown;
  removeListener(name: never, listener: (...values: unknown[]) => void): unknown;
}

/** A jQuery-style emitter. */
export interface JQueryStyleEventEmitter<E> {
  on(name: string, listener: (event: E) => void): unknown;
  off(name: string, listener: (event: E) => void): unknown;
}

/** Whatever `fromEvent` can listen to. */
export type EventSourceLike<E> =
  HasEventTargetAddRemove<E> | JQueryStyleEventEmitter<E> | NodeStyleEventEmitter;

/**
 * Emits the events of a DOM target, a Node or jQuery-style emitter, or a list of them. An event with several
 * arguments comes as an array. Events cannot wait for their consumer.
 *
 * @example
 * ```ts
 * const target = new EventTarget();
 * fromEvent(target, 'ping').subscribe((event) => console.log(event.type));
 * target.dispatchEvent(new Event('ping')); // ping
 * ```
 */
export function fromEvent<E>(
  target: HasEventTargetAddRemove<E> | ArrayLike<HasEventTargetAddRemove<E>>,
  name: string,
  options?: AddEventListenerOptions,
): Observable<E>;
export function fromEvent<E = unknown>(
  target: NodeStyleEventEmitter | ArrayLike<NodeStyleEventEmitter>,
  name: string | symbol,
): Observable<E>;
export function fromEvent<E = unknown>(
  target: EventSourceLike<E> | ArrayLike<EventSourceLike<E>>,
  name: string | symbol,
): Observable<E>;
/** Emits what `select` makes of each event's arguments. */
export function fromEvent<E, R>(
  target: HasEventTargetAddRemove<E> | ArrayLike<HasEventTargetAddRemove<E>>,
  name: string,
  ...rest: [select: (event: E) => R] | [options: AddEventListenerOptions, select: (event: E) => R]
): Observable<R>;
export function fromEvent<R>(
  target: EventSourceLike<unknown> | ArrayLike<EventSourceLike<unknown>>,
  name: string | symbol,
  select: (...values: never[]) => R,
): Observable<R>;
export function fromEvent(target: unknown, name: string | symbol, ...rest: unknown[]): Observable<unknown> {
  const select = typeof rest.at(-1) === 'function' ? (rest.pop() as Selector) : undefined;
  if (!import.meta.dropIn && typeof name !== 'string' && typeof name !== 'symbol') {
    throw argumentError('fromEvent', 'name', 'a string or a symbol', name);
  }
  const targets = targetsOf(target);
  const events = new Observable((subscriber) => {
    const listener = select ? selecting(subscriber, select) : packing(subscriber);
    for (const { emitter, listen } of targets) {
      if (subscriber.closed && emitter !== target) return;
      subscriber.add(listen(emitter, name, listener, rest[0]));
    }
  });
  return markHot(events);
}

type Selector = (...values: unknown[]) => unknown;

type Emitter = Record<string, (...values: unknown[]) => void>;

interface Target {
  readonly emitter: Emitter;
  /** Adds a listener, and returns what removes it. */
  readonly listen: (emitter: Emitter, name: unknown, listener: unknown, options: unknown) => () => void;
}

const asEventTarget: Target['listen'] = (emitter, name, listener, options) => {
  emitter.addEventListener(name, listener, options);
  return () => emitter.removeEventListener(name, listener, options);
};

const asNodeEmitter: Target['listen'] = (emitter, name, listener) => {
  emitter.addListener(name, listener);
  return () => emitter.removeListener(name, listener);
};

const asJQueryEmitter: Target['listen'] = (emitter, name, listener) => {
  emitter.on(name, listener);
  return () => emitter.off(name, listener);
};

/** A listener that emits its argument, or the list of them if there are several. */
function packing(subscriber: Subscriber<unknown>): Selector {
  // With a rest parameter, every event would cost an array.
  return function (value) {
    // eslint-disable-next-line prefer-rest-params
    if (!subscriber.closed) subscriber.next(arguments.length > 1 ? Array.from(arguments) : value);
  };
}

function targetsOf(target: unknown): Target[] {
  const emitter = (target ?? {}) as Emitter;
  if (areMethods(emitter.addEventListener, emitter.removeEventListener))
    return [{ emitter, listen: asEventTarget }];
  if (areMethods(emitter.addListener, emitter.removeListener)) return [{ emitter, listen: asNodeEmitter }];
  if (areMethods(emitter.on, emitter.off)) return [{ emitter, listen: asJQueryEmitter }];
  if (typeof emitter === 'object' && 'length' in emitter)
    return Array.from(target as ArrayLike<unknown>).flatMap(targetsOf);
  throw argumentError('fromEvent', 'target', 'an event target, an emitter or a list of them', target);
}

function areMethods(add: unknown, remove: unknown): boolean {
  return typeof add === 'function' && typeof remove === 'function';
}
