import { Backlog, type ObservableInput, type Sink } from '@millrace/core';
import { FlattenSink, type Projection } from './flatten';

/** Runs up to `concurrency` inners at a time. Further outer values wait in a backlog that paces the source. */
export class MergeSink<T, R> extends FlattenSink<T, R> {
  private readonly backlog: Backlog<T>;
  private advancing = false;
  private awaitingResume = false;

  constructor(
    name: string,
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
    private readonly concurrency: number,
    highWaterMark?: number,
  ) {
    // With no limit there is no queue, so the consumer's pauses go straight to the source.
    super(downstream, concurrency === Infinity ? downstream.flow.branch() : downstream.flow.fork(), project);
    this.backlog = new Backlog(name, this.flow, (error) => this.fail(error), highWaterMark);
  }

  next(value: T): void {
    if (this.concurrency === Infinity) return this.run(value, this.open());
    if (this.backlog.size === 0 && this.hasRoom()) this.run(value, this.open());
    else this.backlog.push(value);
    this.advance();
  }

  protected override advance(): void {
    // Synchronous inners complete inside this loop. Returning to it keeps the stack flat.
    if (this.backlog.size > 0) {
      if (this.advancing) return;
      this.advancing = true;
      while (this.backlog.size > 0 && this.hasRoom()) this.run(this.backlog.shift(), this.open());
      this.advancing = false;
    }
    if (this.backlog.size === 0) super.advance();
    if (this.concurrency === Infinity || this.advancing) return;
    if (this.output.paused) this.advanceOnResume();
    this.backlog.regulate(!this.hasRoom());
  }

  private hasRoom(): boolean {
    return this.active < this.concurrency && this.output.open;
  }

  private advanceOnResume(): void {
    if (this.awaitingResume) return;
    this.awaitingResume = true;
    this.output.whenResumed(() => {
      this.awaitingResume = false;
      this.advance();
    });
  }
}
