import {
  type MonoTypeOperatorFunction,
  type Observable,
  type ObservableInput,
  Subject,
  type SubjectLike,
  type Thrown,
} from '@millrace/core';
import {
  argumentError,
  attachInput,
  checkFunction,
  Flow,
  listen,
  markBranch,
  producer,
  relayPauses,
  reportUnhandledError,
  type Sink,
  traced,
} from '@millrace/core/kit';
import { Inlet, outletOf } from './mechanisms/multicast';

/**
 * The options of `share`. After a reset, the next subscriber gets a new subject and a new run of the source.
 * Each `resetOn` option defaults to `true`; a function puts the reset off until the stream it returns emits.
 */
export interface ShareConfig<T> {
  /** Makes the subject that subscribers listen to. The default is a plain `Subject`. */
  connector?: (() => SubjectLike<T>) | undefined;
  /** Whether to reset when the source fails. */
  resetOnError?: boolean | ((error: Thrown) => ObservableInput<unknown>) | undefined;
  /** Whether to reset when the source completes. */
  resetOnComplete?: boolean | (() => ObservableInput<unknown>) | undefined;
  /** Whether to unsubscribe from the source and reset when the last subscriber leaves. */
  resetOnRefCountZero?: boolean | (() => ObservableInput<unknown>) | undefined;
  /**
   * Whether the source runs at the pace of the slowest subscriber. By default no pause reaches it.
   */
  paced?: boolean | undefined;
}

/**
 * Lets all subscribers share one run of the source. It starts with the first, and stops when the last leaves.
 *
 * @example
 * ```ts
 * const ticks = interval(10).pipe(take(2), share());
 * merge(ticks, ticks); // 0 0 1 1, from one timer
 * ```
 */
export function share<T>(config: ShareConfig<T> = {}): MonoTypeOperatorFunction<T> {
  if (!import.meta.dropIn && Object(config) !== config)
    throw argumentError('share', 'config', 'an object', config);
  const {
    connector = () => new Subject<T>(),
    resetOnError = true,
    resetOnComplete = true,
    resetOnRefCountZero = true,
    paced = false,
  } = config;
  checkFunction('share', 'connector', connector);
  if (!import.meta.dropIn) {
    checkRule('resetOnError', resetOnError);
    checkRule('resetOnComplete', resetOnComplete);
    checkRule('resetOnRefCountZero', resetOnRefCountZero);
  }
  const settings = { connector, paced, resetOnError, resetOnComplete, resetOnRefCountZero };
  return traced((source) => {
    const hub = new Hub(source, settings);
    return producer((sink) => hub.join(sink));
  });
}

function checkRule(name: string, rule: unknown): void {
  if (typeof rule !== 'boolean' && typeof rule !== 'function')
    throw argumentError('share', name, 'a boolean or a function', rule);
}

type Settings<T> = { [K in keyof ShareConfig<T>]-?: NonNullable<ShareConfig<T>[K]> };

/** One run of the source, and the subject that it feeds. */
class Run<T> extends Inlet<T> {
  readonly outlet: Observable<T>;
  started = false;
  ended = false;

  constructor(
    private readonly hub: Hub<T>,
    subject: SubjectLike<T>,
  ) {
    super(subject, new Flow());
    this.outlet = outletOf(subject);
  }

  // The reset comes first, so that a subscriber who comes back on hearing of the end gets a new run.
  override error(error: unknown): void {
    const { resetOnError } = this.hub.settings;
    this.ended = true;
    this.hub.resetWhen(typeof resetOnError === 'function' ? () => resetOnError(error) : resetOnError);
    super.error(error);
  }

  override complete(): void {
    this.ended = true;
    this.hub.resetWhen(this.hub.settings.resetOnComplete);
    super.complete();
  }
}

class Hub<T> {
  private run: Run<T> | undefined = undefined;
  private subscribers = 0;
  private pendingReset: Flow | undefined = undefined;

  constructor(
    private readonly source: Observable<T>,
    readonly settings: Settings<T>,
  ) {}

  join(sink: Sink<T>): void {
    const { connector, paced } = this.settings;
    if (!this.run?.ended) this.cancelReset();
    let run: Run<T>;
    try {
      run = this.run ??= new Run(this, connector());
    } catch (error) {
      if (!sink.flow.closed) sink.error(error);
      return;
    }
    this.subscribers++;
    sink.flow.add(this);
    if (!sink.flow.closed)
      run.outlet.attach(!import.meta.dropIn && paced ? relayPauses('share', sink, run.flow) : sink);
    markBranch(sink.flow, run.flow);
    if (run.started || this.subscribers === 0) return;
    run.started = true;
    attachInput(this.source, run);
  }

  resetWhen(rule: boolean | (() => ObservableInput<unknown>)): void {
    this.cancelReset();
    if (rule === true) return this.reset();
    if (rule === false) return;
    let notifier: ObservableInput<unknown>;
    try {
      notifier = rule();
    } catch (error) {
      return reportUnhandledError(error);
    }
    listen(
      notifier,
      (this.pendingReset = new Flow()),
      {
        next: () => this.reset(),
        error: reportUnhandledError,
      },
      'share',
    );
  }

  /** One subscriber has left. The hub is the teardown of each, which saves a closure. */
  unsubscribe(): void {
    if (--this.subscribers === 0 && !this.run?.ended) this.resetWhen(this.settings.resetOnRefCountZero);
  }

  private reset(): void {
    const { run } = this;
    this.cancelReset();
    this.run = undefined;
    // A run that has ended closes by itself, after it has told its subscribers.
    if (run && !run.ended) run.flow.unsubscribe();
  }

  private cancelReset(): void {
    this.pendingReset?.unsubscribe();
    this.pendingReset = undefined;
  }
}
