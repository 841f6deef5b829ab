import type { Flow } from '../stream/flow';
import { consumersOf } from './branches';

/** A pause that keeps a group or window from its reader. */
export interface LatePause {
  readonly flow: Flow;
  /** Whether the source may wait for it. Beyond a subject it may not: the pause may be waiting for the source. */
  readonly mayStall: boolean;
}

/**
 * Finds a pause, at or below `flow`, for which what is emitted there is read later than it would be with none.
 *
 * @param first - whether no queue lies between. The first one's own pause makes nothing late: a `mergeMap` with
 * no free slot subscribes as late in RxJS.
 */
export function pauseThatMakesLate(flow: Flow, first = true, mayStall = true): LatePause | undefined {
  const { pace } = flow;
  if (flow.paused && (!first || pace.role === 'keeps')) return { flow, mayStall };
  const stillFirst = first && (pace.role === 'relays' || !pace.consumer);
  for (const consumer of consumersOf(pace)) {
    const pause = pauseThatMakesLate(
      consumer,
      stillFirst,
      mayStall && consumer === pace.consumer && !pace.splits,
    );
    if (pause) return pause;
  }
  return undefined;
}
