import { checkFunction, checkNumber } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import { Subscription } from '../stream/subscription';
import { currentClock } from './clock';
import type { Scheduler, SchedulerAction, SchedulerWorker } from './types';

type Work<T> = (this: SchedulerAction<T>, state: T) => void;

/** A whole scheduler, given one method: `request`, which says when a function runs. */
export abstract class BaseScheduler implements Scheduler {
  /** Calls `run` once, after `delay`, and returns what cancels that. `run` does not throw. */
  abstract request(run: () => void, delay: number): () => void;

  now(): number {
    return currentClock().now();
  }

  /** The date by the wall clock. A scheduler that overrides `now` with a time of its own overrides this too. */
  epoch(): number {
    return currentClock().epoch();
  }

  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay = 0, state?: T): Subscription {
    checkFunction('schedule', 'work', work);
    return new Action(this, work).schedule(state, delay);
  }

  schedulePeriodically(work: () => void, initialDelay: number, period: number): Subscription {
    checkFunction('schedulePeriodically', 'work', work);
    checkNumber('schedulePeriodically', 'initialDelay', initialDelay);
    checkNumber('schedulePeriodically', 'period', period, 0);
    const task = new Subscription();
    const run = (): void => {
      if (!task.closed) attempt(task, work);
    };
    task.add(this.repeat(run, Math.max(0, initialDelay), period));
    return task;
  }

  createWorker(): SchedulerWorker {
    return new Worker(this);
  }

  /** Calls `run` after `delay` and then every `period`, and returns what cancels that. */
  protected repeat(run: () => void, delay: number, period: number): () => void {
    return currentClock().setTimer(run, delay, period);
  }
}

class Action<T> extends Subscription implements SchedulerAction<T> {
  /** The run that was asked for last and has not begun. */
  private pending: { cancel?: () => void } | undefined = undefined;
  /** The same function for as long as the task recurs, by which virtual time knows it and keeps its rank. */
  private run: (() => void) | undefined = undefined;
  private state: T | undefined = undefined;

  constructor(
    private readonly scheduler: BaseScheduler,
    private readonly work: Work<T>,
  ) {
    super(() => this.pending?.cancel?.());
  }

  schedule(state?: T, delay = 0): Subscription {
    checkNumber('schedule', 'delay', delay);
    if (this.closed) return this;
    if (this.pending) {
      this.pending.cancel?.();
      this.run = undefined;
    }
    this.state = state;
    const request: { cancel?: () => void } = (this.pending = {});
    const run: () => void = (this.run ??= (): void => {
      if (this.closed || this.run !== run || !this.pending) return;
      this.pending = undefined;
      attempt(this, () => this.work(this.state as T));
      // Closing takes a finished task out of the worker or flow that holds it.
      if (!(this.pending as object | undefined)) this.unsubscribe();
    });
    request.cancel = this.scheduler.request(run, Math.max(0, delay));
    return this;
  }
}

class Worker extends Subscription implements SchedulerWorker {
  constructor(private readonly scheduler: Scheduler) {
    super();
  }

  now(): number {
    return this.scheduler.now();
  }

  schedule<T>(work: Work<T>, delay = 0, state?: T): Subscription {
    return this.own(() => this.scheduler.schedule(work, delay, state as T));
  }

  schedulePeriodically(work: () => void, initialDelay: number, period: number): Subscription {
    return this.own(() => this.scheduler.schedulePeriodically(work, initialDelay, period));
  }

  private own(start: () => Subscription): Subscription {
    const task = this.closed ? Subscription.EMPTY : start();
    this.add(task);
    return task;
  }
}

/** A task that throws is cancelled and reported. No other task notices. */
function attempt(task: Subscription, work: () => void): void {
  try {
    work();
  } catch (error) {
    reportUnhandledError(error);
    task.unsubscribe();
  }
}
