import {
  VirtualAction,
  VirtualTimeScheduler as EngineScheduler,
} from '../../../testing/src/time/virtual-time-scheduler';

export { VirtualAction };

let frameTimeFactor = 10;

/** The engine's virtual time, with RxJS's members and no limit on the number of tasks. */
export class VirtualTimeScheduler extends EngineScheduler {
  override maxTasks = Infinity;

  static get frameTimeFactor(): number {
    return frameTimeFactor;
  }

  static set frameTimeFactor(factor: number) {
    frameTimeFactor = factor;
  }

  /** The tasks that wait, in the order in which they will run. */
  get actions(): unknown[] {
    return this.timeline.pending();
  }

  /** The number of the newest task. */
  get index(): number {
    return this.timeline.issued - 1;
  }

  /** A task that throws takes the others with it. */
  protected override runUntil(caller: string, limit: number): void {
    try {
      super.runUntil(caller, limit);
    } catch (error) {
      for (const task of this.timeline.pending()) {
        if (task instanceof VirtualAction) task.unsubscribe();
        else this.timeline.cancel(task);
      }
      throw error;
    }
  }
}
