import { AsyncAction, AsyncScheduler } from './async';

/** With no delay it runs at once, or behind the task that is running. */
class QueueAction<T> extends AsyncAction<T> {
  protected override request(delay: number): void {
    if (delay > 0) super.request(delay);
    else this.scheduler.flush(this as AsyncAction<unknown>);
  }
}

export class QueueScheduler extends AsyncScheduler {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
  private readonly ownSchedule = this.schedule;

  /**
   * For `observeOn`: what `schedule` would do, unless a task is running, or the scheduler or its `schedule` is a
   * program's own.
   */
  runAtOnce(work: () => void): boolean {
    if (this.draining || this !== queueScheduler || this.schedule !== this.ownSchedule) return false;
    this.drain(work);
    return true;
  }
}

export const queueScheduler: QueueScheduler = /* @__PURE__ */ new QueueScheduler(QueueAction);
