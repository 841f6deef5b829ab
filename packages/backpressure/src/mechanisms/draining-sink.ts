import { ForwardingSink, type Sink } from '@millrace/core/kit';

/** The base of an operator that makes values wait. The source's completion or error follows those that do. */
export abstract class DrainingSink<T> extends ForwardingSink<T> {
  /** Whether `holdSource` has paused the source. */
  protected holdingSource = false;
  private ending: (() => void) | undefined = undefined;
  private advancing = false;
  private awaitingResume = false;

  constructor(downstream: Sink<T>) {
    super(downstream, downstream.flow.fork());
  }

  override error(error: unknown): void {
    this.end(() => this.fail(error));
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
    if (this.output.paused) this.awaitResume();
    if (!this.flow.closed) this.regulate();
  }

  /** Moves one value on, and returns whether it could. */
  protected abstract step(): boolean;

  protected abstract isEmpty(): boolean;

  /** Pauses or resumes the source. */
  protected abstract regulate(): void;

  protected holdSource(hold: boolean): void {
    if (hold === this.holdingSource) return;
    this.holdingSource = hold;
    if (hold) this.flow.pause();
    else this.flow.resume();
  }

  /** Called when the consumer resumes. */
  protected resumed(): void {
    this.advance();
  }

  private awaitResume(): void {
    if (this.awaitingResume) return;
    this.awaitingResume = true;
    this.output.whenResumed(() => {
      this.awaitingResume = false;
      this.resumed();
    });
  }

  private end(ending: () => void): void {
    this.ending = ending;
    this.advance();
    this.flow.unsubscribe();
  }
}
