import type { Observable } from './streams';

export type NodeEventHandler = (...values: any[]) => void;

export interface EventListenerOptions {
  capture?: boolean;
  passive?: boolean;
  once?: boolean;
}

type Listener<E> = ((event: E) => void) | { handleEvent(event: E): void } | null;

/** A DOM-style event target. */
export interface HasEventTargetAddRemove<E> {
  addEventListener(type: string, listener: Listener<E>, options?: boolean | EventListenerOptions): void;
  removeEventListener(type: string, listener: Listener<E>, options?: boolean | EventListenerOptions): void;
}

/** Node's emitter. */
export interface NodeStyleEventEmitter {
  addListener(name: string | symbol, listener: NodeEventHandler): this;
  removeListener(name: string | symbol, listener: NodeEventHandler): this;
}

/** An emitter with Node's methods, whatever they return. */
export interface NodeCompatibleEventEmitter {
  addListener(name: string, listener: NodeEventHandler): void | {};
  removeListener(name: string, listener: NodeEventHandler): void | {};
}

/** A jQuery-style emitter. */
export interface JQueryStyleEventEmitter<Context, E> {
  on(name: string, listener: (this: Context, event: E, ...rest: any[]) => any): void;
  off(name: string, listener: (this: Context, event: E, ...rest: any[]) => any): void;
}

type OneOrMany<Target> = Target | ArrayLike<Target>;

/** Emits the events of a DOM target, a Node or jQuery-style emitter, or a list of them. */
export function fromEvent<E>(target: OneOrMany<HasEventTargetAddRemove<E>>, name: string): Observable<E>;
export function fromEvent<E, R>(
  target: OneOrMany<HasEventTargetAddRemove<E>>,
  name: string,
  select: (event: E) => R,
): Observable<R>;
export function fromEvent<E>(
  target: OneOrMany<HasEventTargetAddRemove<E>>,
  name: string,
  options: EventListenerOptions,
): Observable<E>;
export function fromEvent<E, R>(
  target: OneOrMany<HasEventTargetAddRemove<E>>,
  name: string,
  options: EventListenerOptions,
  select: (event: E) => R,
): Observable<R>;
export function fromEvent(target: OneOrMany<NodeStyleEventEmitter>, name: string): Observable<unknown>;
/** @deprecated Give the type with a selector, not as a type argument. */
export function fromEvent<E>(target: OneOrMany<NodeStyleEventEmitter>, name: string): Observable<E>;
export function fromEvent<R>(
  target: OneOrMany<NodeStyleEventEmitter>,
  name: string,
  select: (...values: any[]) => R,
): Observable<R>;
export function fromEvent(target: OneOrMany<NodeCompatibleEventEmitter>, name: string): Observable<unknown>;
/** @deprecated Give the type with a selector, not as a type argument. */
export function fromEvent<E>(target: OneOrMany<NodeCompatibleEventEmitter>, name: string): Observable<E>;
export function fromEvent<R>(
  target: OneOrMany<NodeCompatibleEventEmitter>,
  name: string,
  select: (...values: any[]) => R,
): Observable<R>;
export function fromEvent<E>(target: OneOrMany<JQueryStyleEventEmitter<any, E>>, name: string): Observable<E>;
export function fromEvent<E, R>(
  target: OneOrMany<JQueryStyleEventEmitter<any, E>>,
  name: string,
  select: (event: E, ...rest: any[]) => R,
): Observable<R>;

/** Emits the events of any API that takes a listener. `remove` also gets what `add` returned. */
export function fromEventPattern<T>(
  add: (listener: NodeEventHandler) => any,
  remove?: (listener: NodeEventHandler, token?: any) => void,
): Observable<T>;
export function fromEventPattern<T>(
  add: (listener: NodeEventHandler) => any,
  remove?: (listener: NodeEventHandler, token?: any) => void,
  select?: (...values: any[]) => T,
): Observable<T>;

export {};
