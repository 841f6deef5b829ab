import { AsyncAction, AsyncScheduler } from './async';

/** With no delay it runs at once, or behind the task that is running. */
export class QueueAction<T> extends AsyncAction<T> {
  protected override request(delay: number): void {
    if (delay > 0) super.request(delay);
    else this.scheduler.flush(this as AsyncAction<unknown>);
  }
}

export class QueueScheduler extends AsyncScheduler {}

export const queueScheduler = /* @__PURE__ */ new QueueScheduler(QueueAction);
