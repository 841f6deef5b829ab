import { List } from '../collections/list';
import type { Flow } from '../stream/flow';
import type { Pace } from '../stream/pace';

/**
 * Says that `consumer` reads `source` through a subject. A `Lockstep` below it must know, and so must the
 * groups, windows and errors above it. Call it after attaching.
 */
export function markBranch(consumer: Flow, source: Flow): void {
  if (!consumer.closed) consumer.hold((source.pace.branches ??= new List()).add(consumer));
  // From the point where the source's own flow joins, all its branches are inside one input.
  for (let pace = consumer.pace; !source.pace.leadsTo(pace); pace = pace.downstream) {
    pace.input?.markBranch();
    if (!pace.downstream) return;
  }
}

/** The flows just below a pace: its consumer's, and those of the readers of its subjects. */
export function consumersOf({ consumer, branches }: Pace): Flow[] {
  const flows = consumer ? [consumer] : [];
  for (let link = branches?.first; link; link = link.next) flows.push(link.value);
  return flows;
}
