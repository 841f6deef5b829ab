import type { Flow, Sink, WatchingSink } from '@millrace/core/kit';
import type { ErrorPath, ErrorPaths } from './error-paths';
import {
  claim,
  consumerNameOf,
  downstreamOf,
  type Load,
  loadOf,
  openInnersOf,
  operatorNameOf,
  ownerOf,
  unguarded,
} from './internals';
import type { Origin } from './origins';

/** What is known of a stream before anyone subscribes. */
export interface Plan {
  readonly origin: Origin;
  /** What to call it if its origin has no name: `promise`, `Subject`, `group` … */
  readonly kind?: string | undefined;
  /** If an operator made it, the stream that the operator was applied to. */
  readonly source?: unknown;
  label?: string;
}

/** What the stages of all subscriptions have in common. */
export interface Records {
  /** The consumer of each live subscription. */
  readonly consumers: Set<Stage>;
  readonly errors: ErrorPaths;
  lastId: number;
}

/**
 * One stream in one subscription. It is the sink that the stream emits to, and passes everything on unchanged,
 * on the same flow. The stages of a subscription form a tree, whose root stands for the consumer.
 */
export class Stage implements WatchingSink {
  readonly id: number;
  readonly flow: Flow;
  valuesOut = 0;
  ended = false;
  /** The stage above it. That stays after it has ended, since this one may have its values still. */
  source: Stage | undefined = undefined;
  /** Its other live inputs: inner streams, notifiers, the inputs of a `merge`. */
  inners: Set<Stage> | undefined = undefined;
  /** How many inners it has had. */
  innersOpened = 0;
  /** How many stages in a row end with this one that only stand for their source, as `defer` does. */
  readonly relays: number;
  /** The error that an input has last given it. */
  received: ErrorPath | undefined = undefined;
  /** The sink's `next`, which is slow to look up where sinks of every class pass. A subscriber's may be replaced. */
  private readonly send: ((value: unknown) => void) | undefined;
  private fromPastSources = 0;
  private fromPastInners = 0;

  /** @param below - the stage that `watched` belongs to, unless this one stands for the consumer */
  constructor(
    private readonly records: Records,
    readonly plan: Plan,
    readonly watched: Sink<unknown>,
    readonly below?: Stage,
  ) {
    this.id = ++records.lastId;
    this.flow = watched.flow;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the sink
    this.send = (watched.flow as unknown) === watched ? undefined : watched.next;
    this.relays = below !== undefined && unguarded(watched) === below ? below.relays + 1 : 0;
    if (!below) records.consumers.add(this);
  }

  /** The stage whose sink this is, unless it is a consumer's. */
  static owning(guarded: Sink<unknown>): Stage | undefined {
    const sink = unguarded(guarded);
    if (sink instanceof Stage) return sink;
    const downstream = downstreamOf(sink);
    if (downstream instanceof Stage) return downstream;
    let owner = ownerOf(sink.flow) as Stage | undefined;
    while (owner?.ended) owner = owner.below;
    return owner;
  }

  get name(): string {
    const { plan, source } = this;
    if (!this.below) return consumerNameOf(this.watched) ?? plan.origin.name ?? 'subscribe';
    return (
      plan.origin.name ?? plan.kind ?? (plan.source && source ? operatorNameOf(source.ownSink) : 'stream')
    );
  }

  /** Whether it is a wrapper of Millrace's own, which its source stands for. */
  get isHidden(): boolean {
    const { origin, source, label } = this.plan;
    return !!this.below && !!this.source && !source && origin.name === undefined && label === undefined;
  }

  get valuesIn(): number {
    if (this.source) return this.fromPastSources + this.source.valuesOut;
    let count = this.fromPastInners;
    for (const inner of this.inners ?? []) count += inner.valuesOut;
    return count;
  }

  get load(): Load {
    const input = this.source ?? this.inners?.values().next().value;
    return input ? loadOf(input.ownSink, this) : { waiting: 0, limit: Infinity };
  }

  get openInners(): number {
    if (this.ended) return 0;
    return Math.max(this.inners?.size ?? 0, this.source ? openInnersOf(this.source.ownSink) : 0);
  }

  /** Makes the stage of an input, `stream`, that is about to feed this one through `sink`. */
  open(plan: Plan, stream: unknown, sink: Sink<unknown>): Stage {
    const input = new Stage(this.records, plan, sink, this);
    const isWrapped = !this.plan.source && input.flow === this.flow;
    if (stream === this.plan.source || input.relays > 0 || !this.below || isWrapped) {
      this.fromPastSources += this.source?.valuesOut ?? 0;
      this.source = input;
    } else {
      (this.inners ??= new Set()).add(input);
      this.innersOpened++;
    }
    input.flow.add(input);
    claim(input.flow, input);
    return input;
  }

  next(value: unknown): void {
    this.valuesOut++;
    (this.send ?? this.watched.next).call(this.watched, value);
  }

  // The values of such a loop are counted when it returns, so only a snapshot taken from inside it misses them.
  nextEach(values: ArrayLike<unknown>, start: number, flow: Flow): number {
    const end = this.watched.nextEach?.(values, start, flow) ?? start;
    this.valuesOut += end - start;
    return end;
  }

  error(error: unknown): void {
    this.unsubscribe();
    this.records.errors.pass(error, this, () => this.watched.error(error));
  }

  complete(): void {
    this.unsubscribe();
    const { below } = this;
    if (below!.below) this.watched.complete();
    else this.records.errors.completing(below!, () => this.watched.complete());
  }

  /** Notes the end. It is also a teardown of the flow. */
  unsubscribe(): void {
    if (this.ended) return;
    this.ended = true;
    const below = this.below!;
    if (below.inners?.delete(this)) below.fromPastInners += this.valuesOut;
    else if (!below.below) below.ended = this.records.consumers.delete(below);
  }

  /** The sink of the stage below. */
  private get ownSink(): Sink<unknown> {
    return unguarded(this.watched);
  }
}

/** The stages from a pipeline's source down to `last`, without the hidden ones. */
export function stagesUpTo(last: Stage): Stage[] {
  const stages = [];
  for (let stage: Stage | undefined = last; stage; stage = stage.source)
    if (!stage.isHidden) stages.push(stage);
  return stages.reverse();
}

/** Calls `visit` with each stage that feeds `stage`, however indirectly. */
export function visitInputs(stage: Stage, visit: (input: Stage) => void): void {
  const pending = [stage];
  for (let next; (next = pending.pop());) {
    if (next !== stage) visit(next);
    if (next.source) pending.push(next.source);
    if (next.inners) for (const inner of next.inners) pending.push(inner);
  }
}
