import type { MonoTypeOperatorFunction, Observable } from '@millrace/core';
import { attachable, checkFunction, ForwardingSink, operator, type Sink, stageOf } from '@millrace/core/kit';

/** How `distinctUntilChanged` compares neighbours. */
export interface DistinctUntilChangedOptions<T, K> {
  /** What to compare. The default is the value itself. */
  key?: ((value: T) => K) | undefined;
  /** Whether two keys are the same. The default is `===`. */
  equals?: ((previous: K, current: K) => boolean) | undefined;
}

/**
 * Drops each value that is the same as the last one emitted.
 *
 * @example
 * ```ts
 * of(1, 1, 2, 1).pipe(distinctUntilChanged()); // 1 2 1
 * of('ab', 'cd', 'e').pipe(distinctUntilChanged({ key: (text) => text.length })); // ab e
 * ```
 */
export function distinctUntilChanged<T>(
  equals?: (previous: T, current: T) => boolean,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged<T, K>(
  equals: ((previous: K, current: K) => boolean) | undefined,
  key: (value: T) => K,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged<T, K = T>(
  options: DistinctUntilChangedOptions<T, K>,
): MonoTypeOperatorFunction<T>;
export function distinctUntilChanged<T, K>(
  first?: DistinctUntilChangedOptions<T, K> | ((previous: K, current: K) => boolean) | null,
  second?: (value: T) => K,
): MonoTypeOperatorFunction<T> {
  const { key, equals } =
    first && typeof first === 'object' ? first : { key: second, equals: first ?? undefined };
  if (key !== undefined) checkFunction('distinctUntilChanged', 'key', key);
  if (equals !== undefined) checkFunction('distinctUntilChanged', 'equals', equals);
  return operator(
    (downstream) => new DistinctUntilChangedSink(downstream, key, equals),
    ['distinctUntilChanged'],
  );
}

class DistinctUntilChangedSink<T, K> extends ForwardingSink<T> {
  private hasPrevious = false;
  private previous: K | undefined = undefined;
  /** The projection of a `map` just before it. Running that here saves a selector of state a third of its time. */
  private select: ((value: T, index: number) => T) | undefined = undefined;
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly key: ((value: T) => K) | undefined,
    private readonly equals: ((previous: K, current: K) => boolean) | undefined,
  ) {
    super(downstream);
  }

  override start(source: Observable<T>): void {
    const stage = stageOf(source);
    // An older `map` does not give its projection.
    if (stage?.step[0] !== 'map' || stage.step.length < 2) return source.attach(this);
    this.select = stage.step[1] as (value: T, index: number) => T;
    attachable(stage.source as Observable<T>).attach(this);
  }

  next(value: T): void {
    const { select, key, equals } = this;
    try {
      if (select !== undefined) {
        value = select(value, this.index++);
        if (this.output.closed) return;
      }
      const current = key ? key(value) : (value as unknown as K);
      if (this.hasPrevious && (equals ? equals(this.previous as K, current) : this.previous === current))
        return;
      this.hasPrevious = true;
      this.previous = current;
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(value);
  }
}
