import { takesResults, whenTakingResults } from '../stream/arrivals';
import type { Pausable } from '../stream/backlog';
import { ContextQueue } from '../stream/context-queue';
import { DrainingSink } from './draining-sink';
import { Wakeup } from './wakeup';

/** The base of an operator that holds values which it is done with, for as long as its consumer is paused. */
export abstract class HoldingSink<T> extends DrainingSink<T> {
  /** How many values wait for nothing but the consumer. Call `advance` after raising it. */
  protected due = 0;
  /** @internal */
  private heldBack: Set<Pausable> | undefined = undefined;
  /** @internal */
  private handover: Wakeup | undefined = undefined;
  /** @internal The contexts of the newest values that are due. */
  private held: ContextQueue | undefined = undefined;

  /** Pauses `source` until the consumer has taken all that is due and wants more, or has left. */
  holdBack(source: Pausable): void {
    if (this.output.closed || this.isHoldingBack(source)) return;
    const isFirst = !this.heldBack;
    (this.heldBack ??= new Set()).add(source);
    if (isFirst) this.output.add(() => this.letGo());
    if (this.output.paused) this.awaitConsumer();
    source.pause();
  }

  /** Whether `holdBack` has paused `source`. */
  isHoldingBack(source: Pausable): boolean {
    return this.heldBack?.has(source) === true;
  }

  /** Raises `due` by one. If the value has to wait, it leaves in the async context of this call. */
  protected markDue(): void {
    const waits = this.due++ > 0 || this.output.paused;
    if (!import.meta.dropIn && waits) (this.held ??= new ContextQueue()).note();
  }

  /** Removes and returns the oldest value that is due. */
  protected abstract take(): T;

  protected step(): boolean {
    if (this.due === 0 || !takesResults(this.output)) return false;
    const { held } = this;
    if (this.due-- === held?.contexts.size) held.run((value) => this.downstream.next(value), this.take());
    else this.downstream.next(this.take());
    return true;
  }

  protected isEmpty(): boolean {
    return this.due === 0;
  }

  protected regulate(): void {
    if (this.due === 0 && this.output.open) this.letGo();
  }

  protected override awaitConsumer(): void {
    if (this.due > 0 && !takesResults(this.output))
      (this.handover ??= new Wakeup(this.output, () => this.offered(), whenTakingResults)).request();
    super.awaitConsumer();
  }

  /** Called when the consumer takes results again: it has resumed, or it is being flushed. */
  protected offered(): void {
    this.advance();
  }

  /** @internal */
  private letGo(): void {
    const { heldBack } = this;
    if (!heldBack?.size) return;
    const sources = [...heldBack];
    heldBack.clear();
    // Last in, first out: an inner stream goes on before the source that may replace it.
    for (const source of sources.reverse()) source.resume();
  }
}
