import type { Observable } from '@millrace/core';
import { attachInput, awaitCleanUp, Backlog, Flow, type Sink } from '@millrace/core/kit';

/** A Node or web stream, as an {@link Outlet} feeds it. */
export interface Target<T> {
  /** Whether an error must wait for the next demand, because `fail` would discard a value that is still unread. */
  readonly failsOnDemand: boolean;
  /** Takes a value, and returns whether it has room for another. If not, it calls `demand` when it has. */
  write(value: T): boolean;
  end(): void;
  fail(error: unknown): void;
}

/** Feeds a target at its own pace. The source starts at the first demand, and is paused while there is none. */
export class Outlet<T> implements Sink<T> {
  readonly flow = new Flow();
  private readonly backlog: Backlog<T>;
  /** Set once somebody waits for the source's clean-up. */
  private close: (() => Promise<void>) | undefined = undefined;
  private started = false;
  private wanted = false;
  private writing = false;
  private cancelled = false;
  private ending: { error: unknown } | 'complete' | undefined = undefined;

  constructor(
    name: string,
    private readonly source: Observable<T>,
    private readonly target: Target<T>,
  ) {
    this.backlog = new Backlog(name, this.flow, (error) => this.abort(error), 0);
  }

  /** Asks for values, until the target has no more room. */
  demand(): void {
    this.wanted = true;
    if (this.started || this.cancelled) return this.drain();
    this.started = true;
    attachInput(this.source, this);
  }

  /** Lets the source go, and says no more to the target. */
  private cancel(): void {
    this.cancelled = true;
    this.backlog.clear();
    this.unsubscribe();
  }

  /** From now on, a clean-up that fails is an error of the source, or of `leave`, and not an unhandled one. */
  claimCleanUp(): () => Promise<void> {
    return (this.close ??= awaitCleanUp(this.flow, (error) => this.error(error)));
  }

  /** Cancels, and settles when the source has cleaned up. */
  leave(): Promise<void> {
    const close = this.claimCleanUp();
    this.cancel();
    return close();
  }

  next(value: T): void {
    if (!this.wanted || this.writing) return this.backlog.push(value);
    this.write(value);
    this.drain();
  }

  error(error: unknown): void {
    this.end({ error });
  }

  complete(): void {
    this.end('complete');
  }

  private end(ending: { error: unknown } | 'complete'): void {
    this.ending = ending;
    this.drain();
    this.unsubscribe();
  }

  private unsubscribe(): void {
    if (this.close) void this.close();
    else this.flow.unsubscribe();
  }

  private drain(): void {
    const { backlog, target } = this;
    if (this.writing) return;
    while (this.wanted && backlog.size) this.write(backlog.shift());
    const { ending } = this;
    if (this.cancelled || backlog.size) return;
    if (!ending) return backlog.regulate(!this.wanted);
    if (ending === 'complete') {
      target.end();
      this.cancel();
    } else if (this.wanted || !target.failsOnDemand) this.abort(ending.error);
  }

  // The target may demand, or cause another value, before its `write` returns.
  private write(value: T): void {
    this.wanted = false;
    this.writing = true;
    try {
      if (this.target.write(value)) this.wanted = true;
    } catch (error) {
      this.abort(error);
    }
    this.writing = false;
  }

  private abort(error: unknown): void {
    this.target.fail(error);
    this.cancel();
  }
}
