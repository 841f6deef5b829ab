import { BaseScheduler, type SchedulerAction, Subscription } from '@millrace/core';
import { checkFunction, readNumber } from '@millrace/core/kit';
import { Timeline } from './timeline';

/**
 * A scheduler whose time moves only when you move it. If a task throws, the call that ran it throws, and
 * the other tasks stay queued.
 *
 * @example
 * ```ts
 * const scheduler = new VirtualTimeScheduler();
 * interval(1000, scheduler).subscribe(console.log);
 * scheduler.advanceBy(2500); // 0 1
 * ```
 */
export class VirtualTimeScheduler extends BaseScheduler {
  /** How many tasks one flush or advance may run, beyond those already queued, before it counts as endless. */
  maxTasks = 1_000_000;
  /** @internal */
  readonly timeline = new Timeline();

  /**
   * @param Action - the class of its tasks
   * @param maxFrames - the time beyond which `flush` runs nothing
   */
  constructor(
    private readonly Action: typeof VirtualAction = VirtualAction,
    public maxFrames = Infinity,
  ) {
    super();
    checkFunction('VirtualTimeScheduler', 'the action class', Action);
    this.maxFrames = readNumber('VirtualTimeScheduler', 'maxFrames', maxFrames);
  }

  /** The virtual time, in milliseconds from 0. */
  get frame(): number {
    return this.timeline.now;
  }

  set frame(time: number) {
    this.timeline.now = time;
  }

  override now(): number {
    return this.frame;
  }

  override epoch(): number {
    return this.frame;
  }

  request(run: () => void, delay: number): () => void {
    const task = this.timeline.add(run, delay);
    return () => this.timeline.cancel(task);
  }

  override schedule<T>(
    work: (this: SchedulerAction<T>, state: T) => void,
    delay = 0,
    state?: T,
  ): Subscription {
    checkFunction('schedule', 'work', work);
    return new this.Action(this, work).schedule(state, delay);
  }

  override schedulePeriodically(work: () => void, initialDelay: number, period: number): Subscription {
    checkFunction('schedulePeriodically', 'work', work);
    initialDelay = readNumber('schedulePeriodically', 'initialDelay', initialDelay);
    period = readNumber('schedulePeriodically', 'period', period, 0);
    function recur(this: SchedulerAction<unknown>): void {
      work();
      this.schedule(undefined, period);
    }
    return this.schedule(recur, Math.max(0, initialDelay));
  }

  /** Runs every task up to `maxFrames`, and stays at the time of the last. */
  flush(): void {
    this.runUntil('flush', this.maxFrames);
  }

  /** Moves time on by `duration`, running the tasks on the way and those due at the end. */
  advanceBy(duration: number): void {
    duration = readNumber('advanceBy', 'duration', duration, 0);
    this.advance('advanceBy', this.frame + duration);
  }

  /** Moves time on to `time`, running the tasks on the way and those due at the end. */
  advanceTo(time: number): void {
    time = readNumber('advanceTo', 'time', time, this.frame);
    this.advance('advanceTo', time);
  }

  /** Runs the tasks that are due now, without moving time. */
  triggerActions(): void {
    this.advance('triggerActions', this.frame);
  }

  /** @internal */
  protected runUntil(caller: string, limit: number): void {
    const count = this.taskCounter(caller);
    while (this.timeline.step(limit)) count();
  }

  /** @internal Returns a function to call after each task. It throws once there have been too many. */
  protected taskCounter(caller: string): () => void {
    const queued = this.timeline.size;
    let ran = 0;
    return () => {
      if (++ran <= queued + this.maxTasks) return;
      throw new Error(
        `${caller}: tasks are still being scheduled after ${ran} of them, at frame ${this.frame}. ` +
          'End the endless source with take() or a "!" marble, or raise maxTasks on the scheduler.',
      );
    };
  }

  private advance(caller: string, time: number): void {
    this.runUntil(caller, time);
    // A task may have advanced further itself, and at `Infinity` nothing could be scheduled any more.
    if (time > this.frame && time < Infinity) this.frame = time;
  }
}

/**
 * A task of a {@link VirtualTimeScheduler}.
 *
 * @example
 * ```ts
 * new VirtualTimeScheduler(VirtualAction, 100); // its flush stops at frame 100
 * ```
 */
export class VirtualAction<T> extends Subscription implements SchedulerAction<T> {
  /** @internal This and the next three make it its own entry on the timeline, which saves three objects a task. */
  time = 0;
  /** @internal */
  order = 0;
  /** @internal */
  position = -1;
  /** @internal */
  readonly scripted = false;
  private state: T | undefined = undefined;

  constructor(
    protected readonly scheduler: VirtualTimeScheduler,
    protected readonly work: (this: SchedulerAction<T>, state: T) => void,
  ) {
    super();
  }

  /** Runs the work after `delay`, in place of any run that is pending. A negative delay is in the past. */
  schedule(state?: T, delay = 0): Subscription {
    delay = readNumber('schedule', 'delay', delay);
    if (this.closed) return this;
    this.state = state;
    this.scheduler.timeline.place(this, delay);
    return this;
  }

  override unsubscribe(): void {
    this.scheduler.timeline.cancel(this);
    super.unsubscribe();
  }

  /** @internal */
  run(): void {
    let recurs = false;
    try {
      this.work(this.state as T);
      // In RxJS a task that has run stays open, and can be scheduled again.
      recurs = import.meta.dropIn || this.position >= 0;
    } finally {
      if (!recurs) this.unsubscribe();
    }
  }
}
