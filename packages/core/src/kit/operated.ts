import { attachable, isOwnObservable, isPlain, Observable } from '../stream/observable';
import type { Observer, Sink } from '../stream/sink';
import type { ForwardingSink } from './forwarding-sink';

export type SinkFactory<T, R> = (this: Observable<R>, downstream: Sink<R>) => ForwardingSink<T, R>;

/** The stream that an operator makes of `source`. */
export function operate<T, R>(
  source: Observable<T>,
  createSink: SinkFactory<T, R>,
  step: Step | undefined,
): Observable<R> {
  // The source is another library's if the operator stands in that library's `pipe`.
  const isSubject = (source as { next?: unknown } | undefined)?.next !== undefined && isOwnObservable(source);
  return isSubject ? new OperatedSubject(source, createSink, step) : new Operated(source, createSink, step);
}

/**
 * How one of Millrace's own operators describes itself, so that it can be run as one with its neighbours.
 * The name also vouches for the fields of its sink, which `fuse` works on: new fields need a new name.
 */
export type Step = readonly [name: string, ...values: unknown[]];

/** A stream, seen as a step applied to a source. */
export interface Stage {
  readonly source: Observable<unknown>;
  readonly step: Step;
}

/** The last stage of a stream, if the operator that made it described itself. */
export function stageOf(stream: Observable<unknown>): Stage | undefined {
  // Whoever asks means to go round the stream, and so round an override of its `subscribe`.
  const stage = (stream as Partial<Operated<unknown, unknown>>).describedStage;
  return stage && isPlain(stream) ? stage : undefined;
}

export class Operated<T, R> extends Observable<R> {
  /** Not `stage`: it is looked for on any stream, and a subclass may have a field of that name. */
  readonly describedStage: Stage | undefined;

  constructor(
    protected readonly source: Observable<T>,
    private readonly createSink: SinkFactory<T, R>,
    step: Step | undefined,
  ) {
    super();
    this.describedStage = step && { source, step };
  }

  override attach(downstream: Sink<R>): void {
    this.createSink(downstream).start(attachable(this.source));
  }
}

/** RxJS's types do not say so, but programs rely on it: a piped subject still takes values, for the subject. */
class OperatedSubject<T, R> extends Operated<T, R> {
  declare protected readonly source: Observable<T> & Observer<T>;

  next(value: T): void {
    this.source.next(value);
  }

  error(error: unknown): void {
    this.source.error(error);
  }

  complete(): void {
    this.source.complete();
  }
}
