import type { MonoTypeOperatorFunction, Observable, ObservableInput } from '@millrace/core';
import {
  checkFunction,
  ForwardingSink,
  fromArgument,
  listen,
  operator,
  Queue,
  readCount,
  type Sink,
} from '@millrace/core/kit';

/** How `distinct` compares values, and when it forgets them. */
export interface DistinctOptions<T, K> {
  /** What to compare. The default is the value itself. */
  key?: ((value: T) => K) | undefined;
  /**
   * Whether two keys are the same. The default is a `Set`'s rule. With it, each value is compared with every
   * key that is remembered, so prefer `key`, or set `maxKeys`.
   */
  equals?: ((seen: K, current: K) => boolean) | undefined;
  /** The most keys to remember. Past that, the oldest is forgotten. The default is no limit. */
  maxKeys?: number | undefined;
  /** Whenever this emits, all keys are forgotten. */
  flushes?: ObservableInput<unknown> | undefined;
}

/**
 * Drops each value whose key has been seen before. Whenever `flushes` emits, it forgets what it has seen.
 *
 * @example
 * ```ts
 * of(1, 2, 1, 3).pipe(distinct()); // 1 2 3
 * of('ab', 'c', 'de').pipe(distinct({ key: (text) => text.length, maxKeys: 1000 })); // ab c
 * ```
 */
export function distinct<T, K>(
  key?: (value: T) => K,
  flushes?: ObservableInput<unknown>,
): MonoTypeOperatorFunction<T>;
export function distinct<T, K = T>(options: DistinctOptions<T, K>): MonoTypeOperatorFunction<T>;
export function distinct<T, K>(
  first?: DistinctOptions<T, K> | ((value: T) => K) | null,
  second?: ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  const options = first && typeof first === 'object' ? first : { key: first ?? undefined, flushes: second };
  const { key, equals, maxKeys = Infinity, flushes }: DistinctOptions<T, K> = options;
  if (key !== undefined) checkFunction('distinct', 'key', key);
  if (equals !== undefined) checkFunction('distinct', 'equals', equals);
  const limit = readCount('distinct', 'maxKeys', maxKeys, 1);
  const notifier = flushes == null ? undefined : fromArgument('distinct', 'flushes', flushes);
  return operator(
    (downstream) => new DistinctSink(downstream, key, new SeenKeys(equals, limit), notifier),
    ['distinct'],
  );
}

class DistinctSink<T, K> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly key: ((value: T) => K) | undefined,
    private readonly seen: SeenKeys<K>,
    private readonly flushes: Observable<unknown> | undefined,
  ) {
    super(downstream, flushes && downstream.flow.branch());
  }

  override start(source: Observable<T>): void {
    source.attach(this);
    if (!this.flushes) return;
    listen(this.flushes, this.output.fork(), {
      next: () => this.seen.clear(),
      error: (error) => this.fail(error),
    });
  }

  next(value: T): void {
    const { key } = this;
    try {
      if (!this.seen.add(key ? key(value) : (value as unknown as K))) return;
    } catch (error) {
      return this.fail(error);
    }
    this.emit(value);
  }
}

class SeenKeys<K> {
  private readonly set = new Set<K>();
  // A set knows its order too, but finding its oldest key gets slower with every key that was deleted.
  private readonly order = new Queue<K>();

  constructor(
    private readonly equals: ((seen: K, current: K) => boolean) | undefined,
    private readonly limit: number,
  ) {}

  /** Remembers `key`, and returns whether it is new. */
  add(key: K): boolean {
    const { equals, limit, order, set } = this;
    if (equals) {
      for (let index = 0; index < order.size; index++) if (equals(order.at(index), key)) return false;
    } else {
      if (set.has(key)) return false;
      set.add(key);
      if (limit === Infinity) return true;
    }
    order.push(key);
    if (order.size > limit) set.delete(order.shift());
    return true;
  }

  clear(): void {
    this.set.clear();
    this.order.clear();
  }
}
