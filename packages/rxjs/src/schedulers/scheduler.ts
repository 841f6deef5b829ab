import type { SchedulerAction } from '../../../core/src/time/types';
import type { Subscription } from '../../../core/src/stream/subscription';
import { currentClock } from '../substitutes/clock';

export type Work<T> = (this: SchedulerAction<T>, state?: T) => void;

type ActionClass = new <T>(scheduler: never, work: Work<T>) => SchedulerAction<T>;

/** A clock, and a class of tasks that know when to run. */
export class Scheduler {
  constructor(
    private readonly schedulerActionCtor: ActionClass,
    now?: () => number,
  ) {
    if (now) this.now = now;
  }

  static now(): number {
    return currentClock().now();
  }

  now(): number {
    return currentClock().now();
  }

  schedule<T>(work: Work<T>, delay = 0, state?: T): Subscription {
    return new this.schedulerActionCtor(this as never, work).schedule(state, delay);
  }
}
