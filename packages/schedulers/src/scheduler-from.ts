import { currentClock, noop, type Scheduler, type SchedulerAction, Subscription } from '@millrace/core';
import { checkFunction, reportUnhandledError } from '@millrace/core/kit';
import { TaskQueue } from './mechanisms/task-queue';
import { TurnScheduler } from './mechanisms/turn-scheduler';

/** A scheduler that runs work through an executor. */
export interface ExecutorScheduler extends Scheduler {
  /** Cancels every task. A task that is scheduled afterwards is closed from the start. */
  shutdown(): void;
}

/**
 * Makes a scheduler of any function that runs a callback, now or later. The executor is called once for each
 * task that is due. Tasks run in order and never nested, however it treats them.
 *
 * @example
 * ```ts
 * const microtasks = schedulerFrom((run) => queueMicrotask(run));
 * of(1, 2).pipe(observeOn(microtasks)); // 1 2
 * ```
 */
export function schedulerFrom(executor: (run: () => void) => void): ExecutorScheduler {
  checkFunction('schedulerFrom', 'executor', executor);
  return new DelegatingScheduler(executor);
}

class DelegatingScheduler extends TurnScheduler implements ExecutorScheduler {
  private readonly tasks = new TaskQueue();
  private readonly lifetime = new Subscription();
  /** The number of the newest task that the executor has given a turn. */
  private granted = 0;
  private draining = false;

  constructor(private readonly executor: (run: () => void) => void) {
    super();
  }

  override schedule<T>(
    work: (this: SchedulerAction<T>, state: T) => void,
    delay?: number,
    state?: T,
  ): Subscription {
    return this.own(super.schedule(work, delay, state));
  }

  override schedulePeriodically(work: () => void, initialDelay: number, period: number): Subscription {
    return this.own(super.schedulePeriodically(work, initialDelay, period));
  }

  shutdown(): void {
    this.lifetime.unsubscribe();
  }

  protected enqueue(run: () => void): () => void {
    if (this.lifetime.closed) return noop;
    const clock = currentClock();
    if (clock.requestTurn) return clock.requestTurn('yield', run);
    const { executor } = this;
    const cancel = this.tasks.add(run);
    const number = this.tasks.added;
    try {
      executor(() => this.takeTurn(number));
    } catch (error) {
      // The caller may be an operator, which has nowhere to put an exception.
      cancel();
      reportUnhandledError(error);
    }
    return cancel;
  }

  /** Older tasks go first, so a turn that the executor lost, as with fake timers, leaves nobody a turn behind. */
  private takeTurn(number: number): void {
    this.granted = Math.max(this.granted, number);
    if (this.draining) return;
    this.draining = true;
    while (this.tasks.waitsUpTo(this.granted) && !this.lifetime.closed) this.tasks.runNext();
    this.draining = false;
  }

  private own(task: Subscription): Subscription {
    this.lifetime.add(task);
    return task;
  }
}
