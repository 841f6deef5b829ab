import type { Observable } from '@millrace/core';
import { attachInput, failInTurn, type Flow, type Sink } from '@millrace/core/kit';

/** Makes a result from one value of each source. It must not keep the array, and may throw. */
export type Shape = (values: readonly unknown[]) => unknown;

/** The mechanism of the operators that subscribe to several sources at once, and know each by its place. */
export abstract class Group {
  protected readonly output: Flow;
  /** Whether the output has been ended. Its flow may close later than that. */
  private ended = false;
  /** Whether an error is waiting for its turn. */
  protected failing = false;

  constructor(
    private readonly downstream: Sink<unknown>,
    protected readonly shape?: Shape,
  ) {
    this.output = downstream.flow;
  }

  /**
   * Subscribes to each source in turn, unless an earlier one has ended the output.
   *
   * @param regardless - whether to go on even then, as all of RxJS's joins do but `zip` and `race`
   */
  start(sources: readonly Observable<unknown>[], regardless = import.meta.dropIn): void {
    for (let index = 0; index < sources.length && (regardless || !this.ended); index++) {
      const flow = this.flowFor(index);
      if (regardless || !flow.closed) attachInput(sources[index], this.memberFor(index, flow));
    }
  }

  abstract memberNext(value: unknown, index: number): void;

  abstract memberComplete(index: number, flow: Flow): void;

  memberError(error: unknown): void {
    this.fail(error);
  }

  /** The flow of a member. By default the consumer's pauses reach it. */
  protected flowFor(_index: number): Flow {
    return this.output.branch();
  }

  /**
   * The sink of a member. A hot group brings a class with its own copy of `next`: that call then sees one kind
   * of group, and is inlined.
   */
  protected memberFor(index: number, flow: Flow): Sink<unknown> {
    return new Member(this, index, flow);
  }

  protected emit(value: unknown): void {
    if (!this.ended && !this.output.closed) this.downstream.next(value);
  }

  /** Emits what the shape makes of `values`, or else a copy of them. */
  protected emitShaped(values: readonly unknown[]): void {
    const { shape } = this;
    if (shape === undefined) return this.emit(copy(values));
    let result: unknown;
    try {
      result = shape(values);
    } catch (error) {
      return this.fail(error);
    }
    this.emit(result);
  }

  /** Fails behind the values of the other members that only a pause holds back. */
  protected failInTurn(error: unknown): void {
    this.failing = true;
    failInTurn(this.output, () => this.fail(error));
  }

  protected fail(error: unknown): void {
    if (this.end()) this.downstream.error(error);
  }

  protected finish(): void {
    if (this.end()) this.downstream.complete();
  }

  private end(): boolean {
    if (this.ended || this.output.closed) return false;
    return (this.ended = true);
  }
}

export class Member implements Sink<unknown> {
  constructor(
    protected readonly group: Group,
    protected readonly index: number,
    readonly flow: Flow,
  ) {}

  next(value: unknown): void {
    this.group.memberNext(value, this.index);
  }

  error(error: unknown): void {
    this.group.memberError(error);
    this.flow.unsubscribe();
  }

  complete(): void {
    this.group.memberComplete(this.index, this.flow);
    this.flow.unsubscribe();
  }
}

// A literal is allocated inline, while `slice` is a call that costs more than the rest of the operator.
function copy(values: readonly unknown[]): unknown[] {
  if (values.length === 2) return [values[0], values[1]];
  if (values.length === 3) return [values[0], values[1], values[2]];
  const result = new Array<unknown>(values.length);
  for (let index = 0; index < values.length; index++) result[index] = values[index];
  return result;
}
