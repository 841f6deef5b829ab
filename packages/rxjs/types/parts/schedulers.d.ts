import type { SchedulerAction, SchedulerLike } from './common';
import { Subscription } from './streams';

type Work<S> = (this: SchedulerAction<S>, state?: S) => void;

/** A task of a scheduler. */
declare class Action<S> extends Subscription {
  constructor(scheduler: Scheduler, work: Work<S>);
  /** Runs the work after `delay`, in place of any run that is pending. */
  schedule(state?: S, delay?: number): Subscription;
}

/** @deprecated Implement `SchedulerLike`. */
export class Scheduler implements SchedulerLike {
  static now: () => number;
  constructor(ActionClass: typeof Action, now?: () => number);
  /** The time in milliseconds. */
  now: () => number;
  /** Runs `work` after `delay`. It may call `this.schedule` to run again. */
  schedule<S>(work: Work<S>, delay?: number, state?: S): Subscription;
}

/** A task that waits on a timer. */
export class AsyncAction<S> extends Action<S> {
  protected scheduler: AsyncScheduler;
  protected work: Work<S>;
  state?: S;
  delay: number;
  constructor(scheduler: AsyncScheduler, work: Work<S>);
}

export class AsyncScheduler extends Scheduler {
  /** The tasks that wait for the running one. */
  actions: AsyncAction<any>[];
  /** Runs a task now, or behind the one that is running. */
  flush(action: AsyncAction<any>): void;
}

export class QueueScheduler extends AsyncScheduler {}

export class AsapScheduler extends AsyncScheduler {
  /** With no task, it runs those that wait for the microtask now. */
  flush(action?: AsyncAction<any>): void;
}

export class AnimationFrameScheduler extends AsyncScheduler {
  /** With no task, it runs those that wait for the frame now. */
  flush(action?: AsyncAction<any>): void;
}

/** Runs work on a timer. Every time operator uses it unless it is given another. */
export const asyncScheduler: AsyncScheduler;
/** Runs work at once, or behind the task of this scheduler that is running. */
export const queueScheduler: QueueScheduler;
/** Runs work in a microtask. */
export const asapScheduler: AsapScheduler;
/** Runs work before the next frame is painted. */
export const animationFrameScheduler: AnimationFrameScheduler;
/** @deprecated Use `asyncScheduler`. */
export const async: AsyncScheduler;
/** @deprecated Use `queueScheduler`. */
export const queue: QueueScheduler;
/** @deprecated Use `asapScheduler`. */
export const asap: AsapScheduler;
/** @deprecated Use `animationFrameScheduler`. */
export const animationFrame: AnimationFrameScheduler;

/** A scheduler whose time moves only in `flush`. */
export class VirtualTimeScheduler extends AsyncScheduler {
  /** The time beyond which `flush` runs nothing. */
  maxFrames: number;
  /** @deprecated Use that of `TestScheduler`. */
  static frameTimeFactor: number;
  /** The virtual time, in milliseconds from 0. */
  frame: number;
  /** @deprecated It only orders the tasks of one frame. */
  index: number;
  constructor(ActionClass?: typeof AsyncAction, maxFrames?: number);
  /** Runs every task up to `maxFrames`. */
  flush(): void;
}

/** A task in virtual time. */
export class VirtualAction<S> extends AsyncAction<S> {
  protected scheduler: VirtualTimeScheduler;
  constructor(scheduler: VirtualTimeScheduler, work: Work<S>, index?: number);
}

export {};
