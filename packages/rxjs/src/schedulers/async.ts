import { noop } from '../../../core/src/runtime/functions';
import { Subscription } from '../../../core/src/stream/subscription';
import { currentClock } from '../substitutes/clock';
import { Scheduler, type Work } from './scheduler';

/** Runs one task at a time. What a task throws cancels those that wait behind it, and goes to the caller. */
export class AsyncScheduler extends Scheduler {
  /** The tasks that wait for the running one. */
  actions: AsyncAction<unknown>[] = [];
  protected draining = false;

  flush(action: AsyncAction<unknown>): void {
    this.actions.push(action);
    if (!this.draining) this.drain(noop);
  }

  /** Runs `first`, and then all that waits. */
  protected drain(first: () => void): void {
    this.draining = true;
    try {
      first();
      while (this.actions.length > 0) runAll(this.actions.splice(0));
    } finally {
      this.draining = false;
      if (this.actions.length > 0) for (const abandoned of this.actions.splice(0)) abandoned.unsubscribe();
    }
  }
}

/** A task on an interval timer, which it keeps for as long as it asks to run again after the same delay. */
export class AsyncAction<T> extends Subscription {
  state: T | undefined = undefined;
  delay = 0;
  protected pending = false;
  private cancel: (() => void) | undefined = undefined;

  constructor(
    protected readonly scheduler: AsyncScheduler,
    protected work: Work<T> | undefined,
  ) {
    super();
  }

  schedule(state?: T, delay = 0): Subscription {
    if (this.closed) return this;
    if (this.pending || delay !== this.delay) this.withdraw();
    this.state = state;
    this.delay = delay;
    this.pending = true;
    this.request(delay);
    return this;
  }

  /** Runs the work. The task stays open afterwards, so it can be scheduled again at any time. */
  execute(): void {
    this.pending = false;
    try {
      this.work?.(this.state);
    } catch (error) {
      this.unsubscribe();
      throw error;
    }
    if (!this.pending) this.withdraw();
  }

  override unsubscribe(): void {
    this.work = this.state = undefined;
    this.withdraw();
    super.unsubscribe();
  }

  protected request(delay: number): void {
    this.cancel ??= currentClock().setTimer(
      () => this.scheduler.flush(this as AsyncAction<unknown>),
      delay,
      delay,
    );
  }

  protected withdraw(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}

/** Runs tasks in order. If one throws, the rest are cancelled. */
export function runAll(actions: Iterable<AsyncAction<unknown>>): void {
  let failure: { error: unknown } | undefined;
  for (const action of actions) {
    try {
      if (failure) action.unsubscribe();
      else action.execute();
    } catch (error) {
      failure = { error };
    }
  }
  if (failure) throw failure.error;
}
