import { config, reportLater } from '../runtime/config';
import type { ObservableNotification } from '../runtime/notification';
import { scopes, unscoped } from '../runtime/scopes';
import { Flow } from './flow';
import type { Observer, Sink } from './sink';

/**
 * What the function given to `new Observable` emits through. It ignores whatever comes after the end, and
 * tells a producer that can wait when to: see `paused` and `ready`.
 */
export class Subscriber<T> extends Flow implements Observer<T>, Sink<T> {
  /** The subscriber is its own flow. */
  readonly flow: Flow = this;
  /** @internal Whether it has ended or closed. */
  protected stopped = this.closed;
  /** @internal */
  private waiting: Promise<void> | undefined = undefined;
  /** @internal */
  declare recipient: Sink<T>;

  /** Guards `sink` against a producer that does not keep the rules of sinks. */
  constructor(sink: Sink<T>);
  /** @internal The end of a pipeline has none. */
  constructor(sink?: Sink<T>);
  constructor(sink?: Sink<T>) {
    const flow = sink?.flow;
    super(flow, flow?.pace);
    if (sink !== undefined) this.recipient = sink;
  }

  /** Settles when the consumer wants more, or has gone. Check `closed` after awaiting it. */
  get ready(): Promise<void> {
    if (this.closed || !this.paused) return Promise.resolve();
    return (this.waiting ??= new Promise((resolve) => {
      const wait = this.branch();
      wait.add(() => {
        this.waiting = undefined;
        resolve();
      });
      wait.when(false, () => wait.unsubscribe());
    }));
  }

  /** Emits a value. */
  next(value: T): void {
    if (this.stopped === false && scopes.current === undefined) this.sendValue(value);
    else this.sendWithCare(value);
  }

  /** Ends the stream with an error. */
  error(error?: unknown): void {
    if (this.stopped) return reportStopped({ kind: 'E', error }, this);
    this.stopped = true;
    if (scopes.current) unscoped(this.sendError.bind(this, error));
    else this.sendError(error);
    this.unsubscribe();
  }

  /** Ends the stream. */
  complete(): void {
    if (this.stopped) return reportStopped({ kind: 'C' }, this);
    this.stopped = true;
    if (scopes.current) unscoped(this.sendCompletion.bind(this));
    else this.sendCompletion();
    this.unsubscribe();
  }

  /** Closes it, and runs its teardowns. */
  override unsubscribe(): void {
    this.stopped = true;
    super.unsubscribe();
  }

  /** @internal */
  protected sendValue(value: T): void {
    this.recipient.next(value);
  }

  /** @internal */
  protected sendError(error: unknown): void {
    this.recipient.error(error);
  }

  /** @internal */
  protected sendCompletion(): void {
    this.recipient.complete();
  }

  /** @internal Apart, so that `next` is small enough to be inlined into every producer. */
  private sendWithCare(value: T): void {
    if (this.stopped) reportStopped({ kind: 'N', value }, this);
    else unscoped(this.sendValue.bind(this, value));
  }
}

export function reportStopped(notification: ObservableNotification<unknown>, flow: Flow): void {
  const { onStoppedNotification } = config;
  if (onStoppedNotification) reportLater(() => onStoppedNotification(notification, flow));
}
