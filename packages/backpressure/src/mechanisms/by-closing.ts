import type { Observable, ObservableInput } from '@millrace/core';
import { checkFunction, type Sink } from '@millrace/core/kit';
import { type Segment, type Segmenter, type SegmentKind, SegmentSink } from './segment-sink';

const MAX_DEPTH = import.meta.dropIn ? 64 : 32;

/** One segment at a time, replaced when the stream that `closingSelector` gives for it emits. */
export function byClosing<T>(caller: string, closingSelector: () => ObservableInput<unknown>): Segmenter<T> {
  checkFunction(caller, 'closingSelector', closingSelector);
  return (downstream, kind) => new ClosingSink(caller, downstream, kind, closingSelector);
}

class ClosingSink<T, R> extends SegmentSink<T, R> {
  /** A segment that opened too deep in the stack to be given its closing stream there. */
  private unwatched: Segment<T, R> | undefined = undefined;
  private depth = 0;
  private hasSelected = false;

  constructor(
    private readonly caller: string,
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly closingSelector: () => ObservableInput<unknown>,
  ) {
    super(downstream, kind);
  }

  override start(source: Observable<T>): void {
    this.follow(this.open());
    // In RxJS, a first selector that throws keeps `bufferWhen` from subscribing.
    if (!import.meta.dropIn || this.kind.live || this.hasSelected) this.attachLast(source);
  }

  private follow(segment: Segment<T, R>): void {
    this.unwatched = segment;
    // A closing stream that emits at once comes back here. Nesting gives RxJS's teardown order; past a limit,
    // returning to the loop keeps the stack bounded.
    if (this.depth === MAX_DEPTH) return;
    this.depth++;
    for (let next; (next = this.unwatched);) {
      this.unwatched = undefined;
      this.awaitClosing(next);
    }
    this.depth--;
  }

  private awaitClosing(segment: Segment<T, R>): void {
    const closing = this.select(this.caller, this.closingSelector);
    if (!closing) return;
    this.hasSelected = true;
    const replace = (): void => {
      segment.closer?.unsubscribe();
      if (this.segments.has(segment)) this.follow(this.rotate(segment));
    };
    // As in RxJS, a closing stream that completes without a value ends a window, but not a batch.
    this.watch(segment, closing, replace, this.kind.live ? replace : undefined);
  }
}
