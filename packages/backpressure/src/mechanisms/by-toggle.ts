import type { Observable, ObservableInput } from '@millrace/core';
import { checkFunction, fromArgument, listen, type Sink } from '@millrace/core/kit';
import { type Segmenter, type SegmentKind, SegmentSink } from './segment-sink';

/** A segment for each value of `openings`, until the stream that `closingSelector` gives for it emits. */
export function byToggle<T, O>(
  caller: string,
  openings: ObservableInput<O>,
  closingSelector: (opening: O) => ObservableInput<unknown>,
): Segmenter<T> {
  const notifier = fromArgument(caller, 'openings', openings);
  checkFunction(caller, 'closingSelector', closingSelector);
  return (downstream, kind) => new ToggleSink(caller, downstream, kind, notifier, closingSelector);
}

class ToggleSink<T, R, O> extends SegmentSink<T, R> {
  constructor(
    private readonly caller: string,
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly openings: Observable<O>,
    private readonly closingSelector: (opening: O) => ObservableInput<unknown>,
  ) {
    super(downstream, kind);
  }

  override start(source: Observable<T>): void {
    listen(this.openings, this.output.fork(), {
      next: (opening) => this.toggle(opening),
      // As in RxJS, this error goes to the consumer alone, and not to the open windows.
      error: (error) => this.fail(error),
    });
    this.attachLast(source);
    if (import.meta.dropIn && this.kind.live) {
      this.output.add(() => {
        for (const segment of this.segments) segment.dispose?.();
        this.segments.clear();
      });
    }
  }

  private toggle(opening: O): void {
    const { closingSelector } = this;
    const segment = this.create();
    const closing = this.select(this.caller, () => closingSelector(opening));
    if (!closing) return;
    // RxJS cannot leave a closing stream while it subscribes to it, and emits the batch at each of its values.
    let isStuck = import.meta.dropIn;
    this.watch(this.open(segment), closing, () => {
      if (isStuck && !this.kind.live && !this.segments.has(segment)) this.emit(segment.result);
      this.close(segment);
      if (!isStuck) segment.closer?.unsubscribe();
    });
    isStuck = false;
    if (!this.segments.has(segment)) segment.closer?.unsubscribe();
  }
}
