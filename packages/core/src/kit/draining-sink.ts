import { whenErrorCannotWait } from './error-turns';
import { ForwardingSink } from './forwarding-sink';
import { Wakeup } from './wakeup';

/**
 * The base of an operator that makes values wait. The source's completion or error follows those that do. Give
 * its source a `branch` or a `fork`.
 */
export abstract class DrainingSink<T, R = T> extends ForwardingSink<T, R> {
  /** @internal */
  private ending: (() => void) | undefined = undefined;
  /** @internal */
  private advancing = false;
  /** @internal */
  private wakeup: Wakeup | undefined = undefined;

  /** The error waits only for a consumer that will take the values before it. */
  override error(error: unknown): void {
    const fail = (): void => this.fail(error);
    this.end(fail);
    if (!this.isEmpty()) whenErrorCannotWait(this.output, fail);
  }

  override complete(): void {
    this.end(() => this.finish());
  }

  /** Moves on all that can move. A call from inside returns to the running loop, so the stack stays flat. */
  advance(): void {
    if (this.advancing) return;
    this.advancing = true;
    while (!this.output.closed && this.step());
    this.advancing = false;
    if (this.ending && this.isEmpty()) return this.ending();
    if (this.output.paused) this.awaitConsumer();
    if (!this.output.closed) this.regulate();
  }

  /** Moves one value on, and returns whether it could. */
  protected abstract step(): boolean;

  protected abstract isEmpty(): boolean;

  /** Pauses or resumes the source. */
  protected abstract regulate(): void;

  /** Lets the source go, and calls `ending` when nothing waits any more. */
  protected end(ending: () => void): void {
    this.ending = ending;
    this.advance();
    this.flow.unsubscribe();
  }

  /** Has `resumed` called when the paused consumer resumes. */
  protected awaitConsumer(): void {
    (this.wakeup ??= new Wakeup(this.output, () => this.resumed())).request();
  }

  protected resumed(): void {
    this.advance();
  }
}
