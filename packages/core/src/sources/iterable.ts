import { reportUnhandledError } from '../runtime/config';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** The values of an iterable. Nothing is pulled during a pause, and leaving early calls `return()`. */
export class IterableSource<T> extends Observable<T> {
  constructor(private readonly iterable: Iterable<T>) {
    super();
  }

  override attach(sink: Sink<T>): void {
    new Puller(this.iterable, sink).pull();
  }
}

class Puller<T> {
  private iterator: Iterator<T, unknown> | undefined = undefined;

  constructor(
    private readonly iterable: Iterable<T, unknown>,
    private readonly sink: Sink<T>,
  ) {}

  pull(): void {
    const { sink } = this;
    const { flow } = sink;
    while (flow.open) {
      let done: boolean | undefined;
      let value: unknown;
      try {
        ({ done, value } = (this.iterator ??= this.iterable[Symbol.iterator]()).next());
      } catch (error) {
        if (!flow.closed) sink.error(error);
        return;
      }
      if (done) {
        if (!flow.closed) sink.complete();
        return;
      }
      if (!flow.closed) sink.next(value as T);
    }
    // A running generator cannot be closed, so the teardown is in place only while this loop is not running.
    const wait = flow.branch();
    wait.add(() => flow.closed && this.close());
    wait.whenResumed(() => {
      wait.unsubscribe();
      this.pull();
    });
  }

  private close(): void {
    try {
      this.iterator?.return?.();
    } catch (error) {
      reportUnhandledError(error);
    }
  }
}
