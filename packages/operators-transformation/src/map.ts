import {
  type DerivedOptions,
  isObservable,
  type MappedValueOf,
  type Observable,
  type OperatorFunction,
  type ReadonlyReflex,
} from '@millrace/core';
import {
  applyTo,
  attachable,
  checkFunction,
  type Flow,
  ForwardingSink,
  operator,
  type Sink,
  stageOf,
} from '@millrace/core/kit';

/**
 * Emits what `project` makes of each value.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(map((n) => n * 10)); // 10 20 30
 * ```
 */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R>;
/**
 * Derives a value. If `project` returns a promise, it holds the result of the latest call.
 *
 * @example
 * ```ts
 * map(reflex({ initialValue: 2 }), (n) => n * 10).value; // 20
 * ```
 */
export function map<T, R>(
  source: ReadonlyReflex<T>,
  project: (value: T, index: number) => R,
  options?: DerivedOptions<Awaited<R>>,
): ReadonlyReflex<MappedValueOf<R>>;
/** The same as `source.pipe(map(…))`. */
export function map<T, R>(source: Observable<T>, project: (value: T, index: number) => R): Observable<R>;
export function map<T, R>(
  project: ((value: T, index: number) => R) | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, R> | Observable<unknown> {
  if (!import.meta.dropIn && isObservable(project)) return applyTo(project, 'map', map, rest);
  checkFunction('map', 'project', project);
  return operator(
    (downstream) => new MapSink(downstream, project as (value: T, index: number) => R),
    ['map', project],
  );
}

class MapSink<T, R> extends ForwardingSink<T, R> {
  private index = 0;
  /**
   * The test of a `filter` just before it. Running that here saves a call for each value. It is not called
   * `predicate`, or `fuse` would take this sink for the filter's.
   */
  private accepts: ((value: T, index: number) => boolean) | undefined = undefined;
  private seen = 0;

  constructor(
    downstream: Sink<R>,
    private readonly project: (value: T, index: number) => R,
  ) {
    super(downstream);
  }

  override start(source: Observable<T>): void {
    const stage = stageOf(source);
    if (stage?.step[0] !== 'filter' || stage.step.length < 2) return source.attach(this);
    this.accepts = stage.step[1] as (value: T, index: number) => boolean;
    attachable(stage.source as Observable<T>).attach(this);
  }

  next(value: T): void {
    const { accepts, project } = this;
    let result: R;
    try {
      if (accepts !== undefined && (!accepts(value, this.seen++) || this.output.closed)) return;
      result = project(value, this.index++);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(result);
  }

  /** A copy in which the engine knows the class, and so inlines all that follows. */
  override complete(): void {
    this.finish();
  }

  nextEach(values: ArrayLike<T>, index: number, flow: Flow): number {
    while (index < values.length && flow.open) this.next(values[index++]);
    return index;
  }
}
