import { type Observable, type ObservableInput, Subject } from '@millrace/core';
import { listen, type Sink } from '@millrace/core/kit';
import { ResubscribeSink } from './resubscribe';

/** Tells a notifier of each attempt's end, as an `E`, and subscribes again whenever the notifier emits. */
export abstract class WhenSink<T, E> extends ResubscribeSink<T> {
  private endings: Subject<E> | undefined = undefined;
  private starting = true;
  private requested = false;

  constructor(
    name: string,
    downstream: Sink<T>,
    private readonly notifier: (endings: Observable<E>) => ObservableInput<unknown>,
  ) {
    super(name, downstream);
  }

  override start(source: Observable<T>): void {
    super.start(source);
    this.starting = false;
  }

  protected abstract notifierComplete(): void;

  protected notify(ending: E): void {
    this.requested = false;
    if (!this.endings) this.listenTo((this.endings = new Subject()));
    this.endings.next(ending);
  }

  // The notifier is made at the first ending, so a source that never ends never calls it.
  private listenTo(endings: Subject<E>): void {
    const { notifier } = this;
    let input: ObservableInput<unknown>;
    try {
      input = notifier(endings);
    } catch (error) {
      return this.fail(error);
    }
    listen(
      input,
      this.output.fork(),
      {
        next: () => this.request(),
        error: (error) => this.fail(error),
        complete: () => this.notifierComplete(),
      },
      this.name,
    );
  }

  // As in RxJS: during the first subscription, all the requests that answer one ending count as one.
  private request(): void {
    if (this.starting && this.requested) return;
    this.requested = true;
    this.resubscribe();
  }
}
