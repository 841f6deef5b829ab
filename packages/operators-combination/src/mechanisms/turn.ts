import { LookaheadSink, type Sink } from '@millrace/core/kit';

/** An input of `concat` that may be ahead of the output: it has completed, or its turn has not come. */
export class Turn<T> extends LookaheadSink<T> {
  /**
   * @param early - whether all that it sends must wait for `begin`
   * @param onComplete - called if the source completes while some of it has to wait
   */
  constructor(
    downstream: Sink<T>,
    private early: boolean,
    private readonly onComplete: () => void,
  ) {
    super('concat', downstream);
  }

  begin(): void {
    this.early = false;
    this.advance();
  }

  override next(value: T): void {
    if (!this.early) return super.next(value);
    this.enqueue(value);
    this.holdBack(this.flow);
  }

  override complete(): void {
    super.complete();
    if (!this.output.closed) this.onComplete();
  }

  protected override step(): boolean {
    return !this.early && super.step();
  }

  protected override isEmpty(): boolean {
    return !this.early && super.isEmpty();
  }

  protected override regulate(): void {
    if (!this.early) super.regulate();
  }
}
