import {
  attachInput,
  type Flow,
  ForwardingSink,
  from,
  type Observable,
  type ObservableInput,
  operator,
  Queue,
  type Sink,
} from '@millrace/core';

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
  protected advancing = false;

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

  protected finishIfDone(): void {
    if (this.listed && this.active === 0 && this.waiting.size === 0) this.finish();
  }

  private advance(): void {
    // Synchronous sources complete inside this loop. Returning to it keeps the stack flat.
    if (!this.advancing) {
      this.advancing = true;
      while (this.waiting.size > 0 && this.active < this.concurrency && !this.failing) {
        this.active++;
        attachInput(this.waiting.shift(), new Member(this, this.output.branch()));
      }
      this.advancing = false;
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
