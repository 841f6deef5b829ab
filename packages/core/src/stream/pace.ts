import { type Link, List, unlink } from '../collections/list';
import { reportUnhandledError } from '../runtime/config';

/**
 * The paused state that a flow and all its branches share. Since they share it, a pause costs the same
 * however many inner streams there are: nobody is told, and each producer looks before it produces.
 */
export class Pace {
  /** How many have asked for a pause and not yet resumed. */
  holds = 0;
  /** Whether a promise that the subscriber returns pauses the flow. Read on the last pace only. */
  awaitsSubscriber = false;
  /** Set if this is the pace of an input of a `Lockstep`. */
  input: { markBranch(): void } | undefined = undefined;
  private onPause: List<() => void> | undefined = undefined;
  private onResume: List<() => void> | undefined = undefined;
  private waking: Link<() => void> | undefined = undefined;

  constructor(readonly downstream?: Pace) {}

  /** Whether `other` is this pace or one further down. */
  leadsTo(other: Pace): boolean {
    return this === other || (this.downstream?.leadsTo(other) ?? false);
  }

  pause(): void {
    this.holds++;
    for (let link; this.holds && (link = this.onPause?.first);) {
      unlink(link);
      notify(link);
    }
  }

  resume(): void {
    if (!this.holds || --this.holds || this.waking) return;
    while (!this.holds && (this.waking = this.onResume?.first)) {
      notify(this.waking);
      unlink(this.waking);
    }
    this.waking = undefined;
  }

  whenPaused(listener: () => void): Link<() => void> {
    return (this.onPause ??= new List()).add(listener);
  }

  // A producer that is woken and paused again keeps its turn, behind those it started meanwhile. That is the
  // order of a suspended call stack, so synchronous sources emit in the same order with or without pauses.
  whenResumed(listener: () => void): Link<() => void> {
    return (this.onResume ??= new List()).add(listener, this.waking);
  }
}

function notify(link: Link<() => void>): void {
  try {
    link.value();
  } catch (error) {
    reportUnhandledError(error);
  }
}
