import { from, type Observable, type ObservableInput } from '@millrace/core';
import { attachInput, type Flow, ForwardingSink, operator, Queue, type Sink } from '@millrace/core/kit';

/** This many sources may start inside the completion of the one before, which gives RxJS's teardown order. */
const NESTED_LEVELS = 8;

/** Emits from all of `sources`, with up to `concurrency` of them subscribed at a time. */
export function join<T>(
  sources: Observable<Observable<T>> | readonly Observable<T>[],
  concurrency: number,
): Observable<T> {
  return operator<Observable<T>, T>((downstream) => new JoinSink(downstream, concurrency))(from(sources));
}

/**
 * The mechanism of `merge`, `concat` and their kin. Unlike `mergeAll`, it subscribes to the next source even
 * while the consumer is paused: a source that can wait then does, and a hot one is not missed.
 */
export class JoinSink<T> extends ForwardingSink<ObservableInput<T>, T> {
  /** No longer than the argument list, so it needs no limit. */
  private readonly waiting = new Queue<ObservableInput<T>>();
  private active = 0;
  private listed = false;
  private failing = false;
  /** How many calls of `advance` are under way. */
  private depth = 0;

  constructor(
    downstream: Sink<T>,
    private readonly concurrency: number,
  ) {
    super(downstream, downstream.flow.fork());
  }

  next(source: ObservableInput<T>): void {
    this.waiting.push(source);
    this.advance();
  }

  override complete(): void {
    this.listed = true;
    this.finishIfDone();
    this.flow.unsubscribe();
  }

  memberNext(value: T): void {
    if (!this.output.closed) this.downstream.next(value);
  }

  memberError(error: unknown, flow: Flow): void {
    if (this.active === 1) return this.fail(error);
    // The error must not overtake values of other sources that only a pause holds back.
    this.failing = true;
    this.output.whenResumed(() => this.fail(error));
    flow.unsubscribe();
  }

  memberComplete(flow: Flow): void {
    flow.unsubscribe();
    this.active--;
    this.advance();
  }

  protected admit(source: ObservableInput<T>, flow: Flow): void {
    attachInput(source, new Member(this, flow));
  }

  private finishIfDone(): void {
    if (this.listed && this.active === 0 && this.waiting.size === 0) this.finish();
  }

  private advance(): void {
    // Synchronous sources complete inside this loop. Past a few levels, returning to it keeps the stack flat.
    if (this.depth < NESTED_LEVELS) {
      this.depth++;
      while (this.waiting.size > 0 && this.active < this.concurrency && !this.failing) {
        this.active++;
        this.admit(this.waiting.shift(), this.output.branch());
      }
      this.depth--;
    }
    this.finishIfDone();
  }
}

class Member<T> implements Sink<T> {
  constructor(
    private readonly owner: JoinSink<T>,
    readonly flow: Flow,
  ) {}

  next(value: T): void {
    this.owner.memberNext(value);
  }

  error(error: unknown): void {
    this.owner.memberError(error, this.flow);
  }

  complete(): void {
    this.owner.memberComplete(this.flow);
  }
}
