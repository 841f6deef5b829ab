import {
  Observable,
  type ObservableInput,
  type OperatorFunction,
  Subject,
  type SubjectLike,
} from '@millrace/core';
import {
  argumentError,
  checkFunction,
  Flow,
  ForwardingSink,
  fromArgument,
  listen,
  markHot,
  operator,
  producer,
  type Sink,
  type Substream,
  Substreams,
} from '@millrace/core/kit';

/** The values that share a key. */
export interface GroupedObservable<K, T> extends Observable<T> {
  /** What they share. */
  readonly key: K;
}

/** The options of `groupBy`. */
export interface BasicGroupByOptions<K, T> {
  element?: undefined;
  /** Ends a group when the stream that it returns emits or ends. The key's next value opens a new group. */
  duration?: ((group: GroupedObservable<K, T>) => ObservableInput<unknown>) | undefined;
  /** Makes the subject behind a group. A `ReplaySubject` keeps values for a late subscriber. */
  connector?: (() => SubjectLike<T>) | undefined;
}

/** The options of `groupBy`, when groups carry something other than the values themselves. */
export interface GroupByOptionsWithElement<K, E, T> extends Omit<BasicGroupByOptions<K, E>, 'element'> {
  /** What a value's group emits for it. */
  element: (value: T) => E;
}

/**
 * Splits a stream by key, and emits a stream for each key when it first appears. A group does not keep
 * values for a late subscriber, unless a pause made it late and there is no `connector`. The source runs for as long as the result, or any group, is subscribed.
 *
 * A pause from the consumer of a group pauses the source. One from the consumer of the groups does not while
 * a group is being read, because that group may need more values to end.
 *
 * @example
 * ```ts
 * of(1, 2, 3, 4).pipe(
 *   groupBy((n) => n % 2),
 *   mergeMap((group) => group.pipe(toArray())),
 * ); // [1, 3] [2, 4]
 * ```
 */
export function groupBy<T, K>(
  key: (value: T) => K,
  options: BasicGroupByOptions<K, T>,
): OperatorFunction<T, GroupedObservable<K, T>>;
export function groupBy<T, K, E>(
  key: (value: T) => K,
  options: GroupByOptionsWithElement<K, E, T>,
): OperatorFunction<T, GroupedObservable<K, E>>;
export function groupBy<T, K extends T>(
  key: (value: T) => value is K,
): OperatorFunction<T, GroupedObservable<true, K> | GroupedObservable<false, Exclude<T, K>>>;
export function groupBy<T, K>(key: (value: T) => K): OperatorFunction<T, GroupedObservable<K, T>>;
export function groupBy<T, K, E>(
  key: (value: T) => K,
  given?: Options<K, E, T> | null,
  ...positional: unknown[]
): OperatorFunction<T, GroupedObservable<K, E>> {
  const options = given ?? {};
  checkFunction('groupBy', 'key', key);
  if (typeof options === 'function' || positional.some(Boolean)) {
    throw new TypeError(
      'groupBy: options must be an object. Use groupBy(key, { element, duration, connector }).',
    );
  }
  if (!import.meta.dropIn && Object(options) !== options) {
    throw argumentError('groupBy', 'options', 'an object, such as { element, duration }', options);
  }
  for (const name of ['element', 'duration', 'connector'] as const) {
    if (options[name] != null) checkFunction('groupBy', name, options[name]);
  }
  return operator((downstream) => new GroupBySink(downstream, key, options));
}

type Options<K, E, T> = BasicGroupByOptions<K, E> | GroupByOptionsWithElement<K, E, T>;

class GroupBySink<T, K, E> extends ForwardingSink<T, GroupedObservable<K, E>> {
  private readonly groups = new Map<K, Substream<E>>();
  private readonly family = new Substreams<E>('groupBy', this.flow, this.output);
  /** How many subscriptions keep the source running: the one to the result, and those to groups. */
  private users = 0;

  constructor(
    downstream: Sink<GroupedObservable<K, E>>,
    private readonly key: (value: T) => K,
    private readonly options: Options<K, E, T>,
  ) {
    super(downstream, downstream.flow.fork('relays'));
    // Groups may outlive the result, so the source must not close with it.
    this.output.remove(this.flow);
    // The durations join the source's flow, so the stages above must keep their teardowns together.
    this.flow.nestsStages = true;
    this.flow.add(() => this.groups.clear());
    this.output.add(this.retain());
  }

  next(value: T): void {
    const { key: keyOf } = this;
    const { element } = this.options;
    // The user's callbacks and subjects alternate with emissions here. Sinks do not throw, so one `try` serves.
    try {
      const key = keyOf(value);
      const group = this.groups.get(key) ?? this.open(key);
      group.next(element ? element(value) : (value as unknown as E));
    } catch (error) {
      this.error(error);
    }
  }

  override error(error: unknown): void {
    for (const group of this.groups.values()) group.error(error);
    this.fail(error);
    this.flow.unsubscribe();
  }

  override complete(): void {
    for (const group of this.groups.values()) group.complete();
    this.finish();
    this.flow.unsubscribe();
  }

  private open(key: K): Substream<E> {
    const { connector, duration } = this.options;
    const subject = connector ? connector() : new Subject<E>();
    // The connector may have pushed a value of the same key.
    if (connector && this.groups.has(key)) return this.groups.get(key)!;
    // Our own subjects need no guard in between.
    const outlet =
      subject instanceof Subject
        ? fromArgument<E>('groupBy', 'connector', subject)
        : new Observable<E>((subscriber) => subject.subscribe(subscriber));
    const group = this.family.open(subject, outlet);
    let timing = false;
    const stream = producer<E>((sink) => {
      const release = this.retain();
      // A duration only watches: it neither paces the source, nor takes what is kept for a late reader.
      (timing ? outlet : group).attach(sink);
      sink.flow.add(release);
    });
    const grouped = Object.assign(markHot(stream), { key });
    this.groups.set(key, group);
    this.emit(grouped);
    // A connector's subject decides for itself what a late reader gets.
    if (!connector) group.announced();
    if (duration && (import.meta.dropIn || !this.flow.closed)) {
      timing = true;
      this.closeOn(fromArgument('groupBy', 'the result of duration', duration(grouped)), key, group);
      timing = false;
    }
    return group;
  }

  private closeOn(signal: Observable<unknown>, key: K, group: Substream<E>): void {
    // In RxJS it can still end the group when the source has gone.
    const isLate = import.meta.dropIn && this.flow.closed;
    const wait = isLate ? new Flow() : this.flow.fork();
    let open = true;
    const close = (end: () => void): void => {
      if (!open) return;
      open = false;
      // Forget it first: a value that its subscribers feed back belongs in a new group.
      this.groups.delete(key);
      end();
      wait.unsubscribe();
    };
    const complete = (): void => close(() => group.complete());
    listen(signal, wait, { next: complete, error: (error) => close(() => group.error(error)), complete });
    if (isLate) wait.unsubscribe();
  }

  /** Keeps the source running until the returned function is called. */
  private retain(): () => void {
    this.users++;
    return () => {
      if (--this.users === 0) this.flow.unsubscribe();
    };
  }
}
