import { EMPTY, type Observable, producer, type Sink } from '@millrace/core';
import { Group, type Shape } from './group';
import { Latest } from './latest';

export function combining(sources: readonly Observable<unknown>[], shape?: Shape): Observable<unknown> {
  if (sources.length === 0) return EMPTY;
  return producer((downstream) => new LatestGroup(downstream, sources.length, shape).start(sources));
}

class LatestGroup extends Group {
  private readonly latest: Latest;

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
    latest.set(index, value);
    if (latest.missing === 0) this.emitShaped(latest.values);
  }

  memberComplete(): void {
    if (--this.active === 0) this.finish();
  }
}
