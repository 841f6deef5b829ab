import type {
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  ReadonlyReflex,
  SchedulerLike,
} from '@millrace/core';
import {
  Backlog,
  checkFunction,
  checkScheduler,
  type Flow,
  isNumeric,
  operator,
  Queue,
  type Sink,
  takesResults,
  Wakeup,
  whenErrorCannotWait,
  whenTakingResults,
} from '@millrace/core/kit';
import { ConcurrentSink } from './mechanisms/concurrent-sink';
import { NESTED_LEVELS, type Projection } from './mechanisms/flatten';
import { HeldInner } from './mechanisms/held-inner';
import { type ConcurrencyOptions, type Limits, readConcurrency } from './mechanisms/limits';

/**
 * Emits each value, turns it into an inner stream, and does the same with the values of that. Synchronous inners
 * are walked depth first, to any depth.
 *
 * @param options - a concurrency below 1 means no limit
 * @param scheduler - starts the values that had to wait for a slot
 *
 * @example
 * ```ts
 * of(1).pipe(expand((n) => (n < 8 ? of(n * 2) : EMPTY))); // 1 2 4 8
 * ```
 */
export function expand<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: number | ReadonlyReflex<number> | ConcurrencyOptions,
  scheduler?: SchedulerLike,
): OperatorFunction<T, ObservedValueOf<O>>;
export function expand<T>(
  project: Projection<T, ObservableInput<T>>,
  options?: number | ReadonlyReflex<number> | ConcurrencyOptions,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T> {
  checkFunction('expand', 'project', project);
  const unlimited = isNumeric(options) && !(+options >= 1);
  const limits = readConcurrency('expand', unlimited ? Infinity : (options ?? undefined));
  if (scheduler) checkScheduler('expand', scheduler);
  return operator((downstream) => new ExpandSink(downstream, project, limits, scheduler));
}

/** The source or an inner. It is paused at each value, until all that follows from that value has run. */
class Frame<T> extends HeldInner<T> {
  /** Whether it is on the stack or in the ready queue. */
  listed = false;
  /** How many of its waiting values a flush has emitted already. They have yet to be expanded. */
  emitted = 0;

  /** A promise's result. Knowing that it is the last saves the frame a second visit. */
  nextLast(value: T): void {
    this.ended = true;
    this.next(value);
    if (!this.flow.closed) this.complete();
  }
}

/** A value to expand. */
interface Seed<T> {
  readonly value: T;
  readonly emitted: boolean;
}

/** A recursion with its stack in an array: pausing a frame stands in for not returning to it. */
class ExpandSink<T> extends ConcurrentSink<T, T> {
  private readonly overflow = (error: unknown): void => this.fail(error);
  private readonly root = this.frameOn(this.flow);
  /** The flows of frames that have ended, and close when their turn comes. A pause closes them sooner. */
  private readonly spent: Flow[] = [];
  private readonly stack: Frame<T>[] = [];
  /** Frames that had an event of their own accord, and go on the stack when it is empty. */
  private readonly ready = new Queue<Frame<T>>();
  /** Values that wait for a slot. It pauses the source only: a paused inner would never free its slot. */
  private readonly backlog: Backlog<Seed<T>>;
  private handover: Wakeup | undefined = undefined;
  private advancing = false;
  private depth = 0;

  constructor(
    downstream: Sink<T>,
    project: Projection<T, ObservableInput<T>>,
    limits: Limits,
    private readonly scheduler: SchedulerLike | undefined,
  ) {
    super('expand', downstream, project, limits);
    this.backlog = new Backlog('expand', this.flow, this.overflow, limits.highWaterMark);
  }

  next(value: T): void {
    this.root.next(value);
  }

  override error(error: unknown): void {
    if (this.limits.delayError) super.error(error);
    else if (import.meta.dropIn && this.isFedBack(this.root)) this.fail(error);
    else this.root.error(error);
  }

  override complete(): void {
    if (import.meta.dropIn && this.isFedBack(this.root)) this.retire(this.root);
    else this.root.complete();
  }

  override innerNext(value: T, frame: Frame<T>): void {
    if (import.meta.dropIn && this.isFedBack(frame)) return this.offer({ value, emitted: false });
    if (this.isNext(frame)) return this.handleAtOnce(value, frame);
    frame.values.push(value);
    this.visit(frame);
  }

  override innerError(error: unknown, frame: Frame<T>): void {
    frame.failure = { error };
    this.innerComplete(frame);
    whenErrorCannotWait(this.output, () => this.fail(error));
  }

  override innerComplete(frame: Frame<T>): void {
    this.visit(frame);
    if (frame.flow.closed) return;
    if (this.output.paused) frame.flow.unsubscribe();
    else this.spent.push(frame.flow);
  }

  protected override open(): Frame<T> {
    this.active++;
    return this.frameOn(this.output.fork());
  }

  protected override advance(): void {
    if (this.advancing) return;
    this.advancing = true;
    try {
      while (this.output.open && this.step());
    } finally {
      this.advancing = false;
    }
    super.advance();
    if (!this.output.paused) return;
    this.advanceOnResume();
    if (this.ready.size > 0 && !takesResults(this.output))
      (this.handover ??= new Wakeup(this.output, this.emitReady.bind(this), whenTakingResults)).request();
    while (this.spent.length > 0) this.spent.pop()!.unsubscribe();
  }

  protected override isIdle(): boolean {
    return this.active === 0 && this.backlog.size === 0;
  }

  /** In a flush, the results that have come in go out at once. No new work starts for a paused consumer. */
  private emitReady(): void {
    const { ready } = this;
    if (!this.output.paused || this.backlog.size > 0) return;
    for (let index = 0; index < ready.size; index++) {
      const frame = ready.at(index);
      while (frame.emitted < frame.size) this.emit(frame.values.at(frame.emitted++));
    }
  }

  private frameOn(flow: Flow): Frame<T> {
    return new Frame<T>('expand', this, flow, this.overflow, 0);
  }

  /** Whether nothing comes before an event of `frame`. That is the rule with inners that answer later. */
  private isNext(frame: Frame<T>): boolean {
    const waiting = this.stack.length + this.ready.size + this.backlog.size;
    return waiting === 0 && !this.advancing && !frame.listed && this.output.open;
  }

  /** Saves queueing the value, and pausing its frame unless some of what follows from it has to wait. */
  private handleAtOnce(value: T, frame: Frame<T>): void {
    frame.listed = this.advancing = true;
    this.stack.push(frame);
    try {
      this.offer({ value, emitted: false });
    } finally {
      this.advancing = false;
    }
    this.advance();
    if (frame.listed && !frame.ended) frame.values.regulate(true);
  }

  private visit(frame: Frame<T>): void {
    if (frame.listed) return;
    frame.listed = true;
    if (this.advancing) return this.descend(frame);
    this.ready.push(frame);
    this.advance();
  }

  private descend(frame: Frame<T>): void {
    const floor = this.stack.length;
    this.stack.push(frame);
    if (this.depth === NESTED_LEVELS) return;
    this.depth++;
    while (this.output.open && (this.stack.length > floor || this.hasSlotToFill())) this.step();
    this.depth--;
    super.advance();
  }

  private hasSlotToFill(): boolean {
    return this.backlog.size > 0 && this.active < this.concurrency;
  }

  /** Does the next thing that a recursion would. Returns whether there may be more. */
  private step(): boolean {
    const { backlog, stack, ready } = this;
    if (this.hasSlotToFill()) this.expandWaiting(backlog.shift());
    else if (stack.length > 0) this.resumeFrame(stack.pop()!);
    else if (ready.size > 0) this.resumeFrame(ready.shift());
    else {
      backlog.regulate(this.active >= this.concurrency);
      return stack.length > 0;
    }
    return true;
  }

  private resumeFrame(frame: Frame<T>): void {
    if (frame.size > 0) {
      const value = frame.values.shift();
      // A tail call: with no slots to count, a spent inner need not wait, so a long chain takes no memory.
      const spent = frame.size === 0 && frame.ended && !frame.failure;
      if (spent && this.limits.concurrency === Infinity && frame !== this.root) this.retire(frame);
      else this.stack.push(frame);
      const emitted = frame.emitted > 0;
      if (emitted) frame.emitted--;
      this.offer({ value, emitted });
    } else if (frame.failure) {
      this.fail(frame.failure.error);
    } else if (frame.ended) {
      this.retire(frame);
    } else {
      frame.listed = false;
      frame.release();
    }
  }

  private retire(frame: Frame<T>): void {
    if (frame === this.root) {
      this.sourceDone = true;
      super.advance();
    } else {
      this.active--;
    }
    frame.flow.unsubscribe();
    while (this.spent.at(-1)?.closed) this.spent.pop();
  }

  /** Whether an event of `frame` comes from inside the handling of its last. RxJS deals with that at once. */
  private isFedBack(frame: Frame<T>): boolean {
    return frame.listed && frame.size === 0 && this.depth < NESTED_LEVELS && this.output.open;
  }

  private offer(seed: Seed<T>): void {
    if (this.active < this.concurrency) this.expand(seed);
    else this.backlog.push(seed);
  }

  private expand({ value, emitted }: Seed<T>): void {
    // The slot is taken first, but the inner's flow follows whatever the consumer starts for this value.
    // In RxJS it is still free for what the consumer feeds back.
    const slots = import.meta.dropIn ? 0 : 1;
    this.active += slots;
    if (!emitted) this.emit(value);
    this.active -= slots;
    if (import.meta.dropIn || !this.output.closed) this.run(value, this.open());
  }

  private expandWaiting(seed: Seed<T>): void {
    if (!this.scheduler) return this.expand(seed);
    const begin = (): void => {
      this.active--;
      this.expand(seed);
    };
    this.active++;
    this.output.add(this.scheduler.schedule(() => this.output.whenResumed(begin)));
  }
}
