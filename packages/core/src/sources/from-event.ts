import { argumentError } from '../runtime/arguments';
import { hasMethod } from '../runtime/functions';
import { markHot } from '../stream/hot';
import { Observable } from '../stream/observable';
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
  const select = typeof rest.at(-1) === 'function' ? (rest.pop() as (...values: unknown[]) => unknown) : pack;
  if (!import.meta.dropIn && typeof name !== 'string' && typeof name !== 'symbol') {
    throw argumentError('fromEvent', 'name', 'a string or a symbol', name);
  }
  const targets = targetsOf(target);
  const events = new Observable((subscriber) => {
    const listener = selecting(subscriber, select);
    for (const [emitter, add, remove] of targets) {
      if (subscriber.closed && emitter !== target) return;
      const options = add === 'addEventListener' ? [rest[0]] : [];
      emitter[add](name, listener, ...options);
      subscriber.add(() => emitter[remove](name, listener, ...options));
    }
  });
  return markHot(events);
}

type Target = [emitter: Record<string, (...values: unknown[]) => void>, add: string, remove: string];

const METHOD_PAIRS = [
  ['addEventListener', 'removeEventListener'],
  ['addListener', 'removeListener'],
  ['on', 'off'],
];

function pack(...values: unknown[]): unknown {
  return values.length > 1 ? values : values[0];
}

function targetsOf(target: unknown): Target[] {
  const pair = METHOD_PAIRS.find((names) => names.every((name) => hasMethod(target, name)));
  if (pair) return [[target, ...pair] as Target];
  if (target && typeof target === 'object' && 'length' in target) {
    return Array.from(target as ArrayLike<unknown>).flatMap(targetsOf);
  }
  throw argumentError('fromEvent', 'target', 'an event target, an emitter or a list of them', target);
}
