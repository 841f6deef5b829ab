import { type Link, List, unlink } from '../collections/list';
import { UnsubscriptionError } from '../runtime/errors';
import { scopes, unscoped } from '../runtime/scopes';
import { awaitCleanUp } from './clean-up';

// So that the declarations compile for users who have neither Node's types nor the `esnext.disposable` library.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
  interface AsyncDisposable {
    [Symbol.asyncDispose](): PromiseLike<void>;
  }
}

/** Anything that can be cancelled. */
export interface Unsubscribable {
  unsubscribe(): void;
}

/** Anything that can be cancelled, and tells whether it was. */
export interface SubscriptionLike extends Unsubscribable {
  readonly closed: boolean;
}

/** What a producer may return, or a subscription may hold, to have it run at the end. */
export type TeardownLogic = Subscription | Unsubscribable | (() => void) | void;

type Teardown = Unsubscribable | (() => void);

/**
 * Holds teardowns and runs them once, in the order they were added.
 *
 * @example
 * ```ts
 * const all = new Subscription(() => console.log('closed'));
 * all.add(interval(1000).subscribe(console.log));
 * all.unsubscribe(); // closed
 * ```
 */
export class Subscription implements SubscriptionLike, Disposable, AsyncDisposable {
  /** A subscription that is already closed. */
  static get EMPTY(): Subscription {
    if (!empty) (empty = new Subscription()).closed = true;
    return empty;
  }

  /** Whether it has been unsubscribed. */
  closed = false;
  /** @internal */
  teardowns: List<Teardown> | undefined = undefined;
  /** @internal The sink of a producer that may outlive the subscription. It is kept here, where closing drops it. */
  recipient: unknown = undefined;
  /** @internal The asynchronous clean-up that is under way, if it is the keeper of a flow. */
  declare cleanUps?: Set<Promise<unknown>>;
  /** @internal Set while somebody waits for that. */
  declare onCleanUpError?: ((error: unknown) => void) | undefined;
  /** @internal Its places in the subscriptions that hold it, which it leaves on closing. Mostly one. */
  private places: Link<Teardown> | Link<Teardown>[] | undefined = undefined;
  /** @internal Finds teardowns in constant time. Built by the first `remove`, which few ever call. */
  declare private teardownIndex?: Map<Teardown, Link<Teardown>[]> | undefined;

  constructor(teardown?: () => void) {
    if (teardown) this.hold(teardown);
  }

  /** Adds a teardown, or runs it at once if this is closed. A child subscription leaves when it closes. */
  add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    if (this.closed) run(teardown);
    else if (teardown instanceof Subscription) this.adopt(teardown);
    else {
      this.remember(this.hold(teardown));
      // So does one of RxJS's, or of another copy of core. RxJS adds one to its consumer for each inner stream.
      // A closure here would cost every call an allocation.
      if ((teardown as Partial<Subscription>).closed !== undefined)
        (teardown as Partial<Subscription>).add?.(this.remove.bind(this, teardown));
    }
  }

  /** Takes a teardown out without running it. */
  remove(teardown: Exclude<TeardownLogic, void>): void {
    if (teardown instanceof Subscription) {
      const place = teardown.placeIn(this);
      if (place) unlink(place);
      return;
    }
    if (!this.teardownIndex) {
      this.teardownIndex = new Map();
      for (let link = this.teardowns?.first; link; link = link.next) this.remember(link);
    }
    const links = this.teardownIndex.get(teardown);
    if (!links) return;
    unlink(links.shift()!);
    if (!links.length) this.teardownIndex.delete(teardown);
  }

  /** Runs every teardown. If some throw, the rest still run and an `UnsubscriptionError` follows. */
  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    const { places, teardowns } = this;
    this.places = this.teardowns = this.recipient = undefined;
    if (Array.isArray(places)) places.forEach(unlink);
    else if (places) unlink(places);
    if (teardowns === undefined) return;
    this.teardownIndex?.clear();
    runAll(teardowns);
  }

  /** Unsubscribes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.unsubscribe();
  }

  /** Unsubscribes at the end of an `await using` block, waits for asynchronous clean-up, and fails with its error. */
  [Symbol.asyncDispose](): Promise<void> {
    return import.meta.dropIn ? Promise.resolve(this.unsubscribe()) : awaitCleanUp(this)();
  }

  /** @internal Lists a teardown with none of the checks of `add`. Call it only while this is open. */
  hold(teardown: Teardown): Link<Teardown> {
    return (this.teardowns ??= new List()).add(teardown);
  }

  /** @internal */
  protected adopt(child: Subscription): void {
    if (this.closed) child.unsubscribe();
    else if (child.places !== undefined) this.adoptAgain(child, child.places);
    else if (!child.closed) child.places = this.hold(child);
  }

  /** @internal Apart, so that the engine can inline the common case wherever a flow is made. */
  private adoptAgain(child: Subscription, places: Link<Teardown> | Link<Teardown>[]): void {
    if (child.closed || child.placeIn(this)) return;
    const kept = (Array.isArray(places) ? places : [places]).filter((place) => place.list);
    child.places = kept.length ? [...kept, this.hold(child)] : this.hold(child);
  }

  /** @internal */
  private placeIn({ teardowns }: Subscription): Link<Teardown> | undefined {
    const { places } = this;
    if (!teardowns || !places) return undefined;
    if (Array.isArray(places)) return places.find((place) => place.list === teardowns);
    return places.list === teardowns ? places : undefined;
  }

  /** @internal */
  private remember(link: Link<Teardown>): void {
    const links = this.teardownIndex?.get(link.value);
    if (links) links.push(link);
    else this.teardownIndex?.set(link.value, [link]);
  }
}

let empty: Subscription | undefined;

function run(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown();
  else teardown.unsubscribe();
}

function runAll(teardowns: List<Teardown>): void {
  if (scopes.current?.track) return unscoped(runAll.bind(undefined, teardowns));
  let errors: unknown[] | undefined;
  for (let link = teardowns.first; link; link = teardowns.first) {
    unlink(link);
    try {
      run(link.value);
    } catch (error) {
      errors = (errors ?? []).concat(error instanceof UnsubscriptionError ? error.errors : [error]);
    }
  }
  if (errors) throw new UnsubscriptionError(errors);
}
