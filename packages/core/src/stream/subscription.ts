import { awaitCleanUp } from './clean-up';
import { Ledger, run, type Teardown } from './ledger';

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
  readonly ledger = new Ledger();
  /** @internal The asynchronous clean-up that is under way, if it is the keeper of a flow. */
  declare cleanUps?: Set<Promise<unknown>>;
  /** @internal Set while somebody waits for that. */
  declare onCleanUpError?: ((error: unknown) => void) | undefined;

  constructor(teardown?: () => void) {
    if (teardown) this.ledger.add(teardown);
  }

  /** Adds a teardown, or runs it at once if this is closed. A child subscription leaves when it closes. */
  add(teardown: TeardownLogic): void {
    if (!teardown || teardown === this) return;
    if (this.closed) run(teardown);
    else if (teardown instanceof Subscription) this.adopt(teardown);
    else {
      this.ledger.add(teardown);
      // So does one of RxJS's, or of another copy of core. RxJS adds one to its consumer for each inner stream.
      // A closure here would cost every call an allocation.
      if ((teardown as Partial<Subscription>).closed !== undefined)
        (teardown as Partial<Subscription>).add?.(this.remove.bind(this, teardown));
    }
  }

  /** Takes a teardown out without running it. */
  remove(teardown: Exclude<TeardownLogic, void>): void {
    if (teardown instanceof Subscription) teardown.ledger.leave(this.ledger);
    else this.ledger.remove(teardown);
  }

  /** Runs every teardown. If some throw, the rest still run and an `UnsubscriptionError` follows. */
  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    this.ledger.close();
  }

  /** Unsubscribes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.unsubscribe();
  }

  /** Unsubscribes at the end of an `await using` block, waits for asynchronous clean-up, and fails with its error. */
  [Symbol.asyncDispose](): Promise<void> {
    return import.meta.dropIn ? Promise.resolve(this.unsubscribe()) : awaitCleanUp(this)();
  }

  /** @internal Keeps a teardown with none of the checks of `add`. Call it only while this is open. */
  hold(teardown: Teardown): void {
    this.ledger.add(teardown);
  }

  /** @internal */
  protected adopt(child: Subscription): void {
    const { ledger } = child as { ledger?: Ledger };
    // A flow of an older copy of core has none.
    if (this.closed || ledger === undefined) this.add(child);
    else if (!child.closed) ledger.join(this.ledger, child);
  }
}

let empty: Subscription | undefined;
