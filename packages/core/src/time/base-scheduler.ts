import { checkFunction, readNumber } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike } from '../runtime/functions';
import { Subscription } from '../stream/subscription';
import { currentClock } from './clock';
import { grid } from './grid';
import type { Scheduler, SchedulerAction, SchedulerWorker } from './types';

type Work<T> = (this: SchedulerAction<T>, state: T) => unknown;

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
    initialDelay = readNumber('schedulePeriodically', 'initialDelay', initialDelay);
    period = readNumber('schedulePeriodically', 'period', period, 0);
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
    // On a synchronous scheduler a period of 0 would never return, so nobody could cancel it.
    const untilNext = grid(this, delay, period || 1);
    const task: Action<undefined> = new Action<undefined>(this, () => {
      run();
      task.schedule(undefined, untilNext());
    });
    task.schedule(undefined, delay);
    return () => task.unsubscribe();
  }
}

class Action<T> extends Subscription implements SchedulerAction<T> {
  /** Whether a run has been asked for and has not begun. */
  private pending = false;
  private cancel: (() => void) | undefined = undefined;
  /** The same function for as long as the task recurs, by which virtual time knows it and keeps its rank. */
  private readonly run = this.execute.bind(this);
  private state: T | undefined = undefined;
  private requests = 0;
  /** How many runs have begun and not finished. */
  private running = 0;

  constructor(
    private readonly scheduler: BaseScheduler,
    private readonly work: Work<T>,
  ) {
    super();
  }

  schedule(state?: T, delay = 0): Subscription {
    delay = readNumber('schedule', 'delay', delay);
    if (this.closed) return this;
    this.withdraw();
    this.state = state;
    this.pending = true;
    const request = ++this.requests;
    const cancel = this.scheduler.request(this.run, Math.max(0, delay));
    // A synchronous scheduler has run the work by now, and that may have made a newer request.
    if (request === this.requests) this.cancel = cancel;
    return this;
  }

  override unsubscribe(): void {
    this.withdraw();
    super.unsubscribe();
  }

  private withdraw(): void {
    if (this.pending) this.cancel?.();
    this.pending = false;
    this.cancel = undefined;
  }

  private execute(): void {
    if (!this.pending) return;
    this.pending = false;
    this.running++;
    const result = attempt(this, () => this.work(this.state as T));
    if (!isPromiseLike(result)) return this.finishRun();
    // Async work may ask for another run after an `await`.
    result.then(
      () => this.finishRun(),
      (error) => abandon(this, error),
    );
  }

  /** Closing takes a finished task out of the worker or flow that holds it. */
  private finishRun(): void {
    if (--this.running === 0 && !this.pending) this.unsubscribe();
  }
}

class Worker extends Subscription implements SchedulerWorker {
  constructor(private readonly scheduler: Scheduler) {
    super();
  }

  now(): number {
    return this.scheduler.now();
  }

  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay = 0, state?: T): Subscription {
    checkFunction('schedule', 'work', work);
    const adopt = (task: Subscription): void => this.add(task);
    // A synchronous scheduler runs a task before returning it, and the task may unsubscribe this worker.
    function adopted(this: SchedulerAction<T>, current: T): void {
      adopt(this);
      return this.closed ? undefined : work.call(this, current);
    }
    return this.own(() => this.scheduler.schedule(adopted, delay, state as T));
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
function attempt(task: Subscription, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return abandon(task, error);
  }
}

function abandon(task: Subscription, error: unknown): void {
  reportUnhandledError(error);
  task.unsubscribe();
}
