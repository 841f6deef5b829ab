import { type ObservableInput, timer } from '@millrace/core';
import { listen } from '@millrace/core/kit';
import { ResubscribeSink } from './resubscribe';

/** What `retry` and `repeat` add to the mechanism: a wait before the next attempt. */
export abstract class WaitingSink<T> extends ResubscribeSink<T> {
  /** Restarts after a delay in milliseconds, or at a notifier's first value. If there is none, it completes. */
  protected restartAfter(delay: number | (() => ObservableInput<unknown>)): void {
    let notifier: ObservableInput<unknown>;
    try {
      notifier = typeof delay === 'number' ? timer(delay) : delay();
    } catch (error) {
      return this.fail(error);
    }
    const waiting = this.output.fork();
    listen(
      notifier,
      waiting,
      {
        next: () => {
          waiting.unsubscribe();
          this.restart();
        },
        error: (error) => this.fail(error),
        complete: () => this.finish(),
      },
      this.name,
    );
  }
}
