import type { Subscription } from '../stream/subscription';

/** Anything that tells the time in milliseconds. */
export interface TimestampProvider {
  now(): number;
}

/** A scheduled task, as its own work sees it. */
export interface SchedulerAction<T> extends Subscription {
  /** Runs the same work again, with new state. */
  schedule(state?: T, delay?: number): Subscription;
}

/** What operators need of a scheduler. RxJS's schedulers work too, though their types need a cast. */
export interface SchedulerLike extends TimestampProvider {
  /** Runs `work` after `delay`. It may call `this.schedule` to run again. */
  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, delay: number, state: T): Subscription;
  schedule<T>(work: (this: SchedulerAction<T>, state?: T) => void, delay?: number, state?: T): Subscription;
}

/** Decides when work runs. */
export interface Scheduler extends SchedulerLike {
  /** Runs `work` after `initialDelay` and then every `period`, without drift, until it is unsubscribed. */
  schedulePeriodically(work: () => void, initialDelay: number, period: number): Subscription;
  /** Makes a worker on this scheduler. */
  createWorker(): SchedulerWorker;
}

/** Runs its tasks in order, and cancels them all when it is unsubscribed. */
export interface SchedulerWorker extends Subscription, Omit<Scheduler, 'createWorker'> {}
