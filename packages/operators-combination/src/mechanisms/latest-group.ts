import { EMPTY, type Observable } from '@millrace/core';
import { admitOverrun, type Flow, LookaheadSink, producer, type Sink } from '@millrace/core/kit';
import { Group, Member, type Shape } from './group';
import { recordOf, type SourceGroup } from './inputs';
import { Latest } from './latest';

export function combining({ sources, shape, keys }: SourceGroup): Observable<unknown> {
  if (sources.length === 0) return EMPTY;
  return producer((consumer) => {
    // Until each source has emitted, values are dropped. A pause must not make that time longer.
    const downstream = consumer.flow.paused ? new LookaheadSink('combineLatest', consumer) : consumer;
    const group = keys
      ? new LatestRecordGroup(downstream, keys)
      : new LatestGroup(downstream, sources.length, shape);
    group.start(sources);
  });
}

class LatestGroup extends Group {
  protected readonly latest: Latest;

  constructor(
    downstream: Sink<unknown>,
    private active: number,
    shape?: Shape,
  ) {
    super(downstream, shape);
    this.latest = new Latest(active);
  }

  memberNext(value: unknown, index: number): void {
    const { latest } = this;
    if (this.output.paused && !admitOverrun(this.output, this.failing)) return;
    latest.set(index, value);
    if (latest.missing === 0) this.emitShaped(latest.values);
  }

  memberComplete(): void {
    if (--this.active === 0) this.finish();
  }

  override memberError(error: unknown): void {
    if (this.active === 1) this.fail(error);
    else this.failInTurn(error);
  }

  protected override memberFor(index: number, flow: Flow): Sink<unknown> {
    return new LatestMember(this, index, flow);
  }
}

/** Keeps a record up to date and emits copies of it, which saves setting every key for each value. */
class LatestRecordGroup extends LatestGroup {
  private readonly record: Record<string, unknown>;

  constructor(
    downstream: Sink<unknown>,
    private readonly keys: readonly string[],
  ) {
    super(downstream, keys.length);
    this.record = recordOf(keys, []);
  }

  override memberNext(value: unknown, index: number): void {
    const { latest, record } = this;
    if (this.output.paused && !admitOverrun(this.output, this.failing)) return;
    latest.set(index, value);
    record[this.keys[index]] = value;
    if (latest.missing === 0) this.emit({ ...record });
  }
}

class LatestMember extends Member {
  override next(value: unknown): void {
    this.group.memberNext(value, this.index);
  }

  nextEach(values: ArrayLike<unknown>, start: number, flow: Flow): number {
    while (start < values.length && flow.open) this.next(values[start++]);
    return start;
  }
}
