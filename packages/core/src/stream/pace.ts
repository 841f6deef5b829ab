import { type Link, List, unlink } from '../collections/list';
import { reportUnhandledError } from '../runtime/config';
import { unscoped } from '../runtime/scopes';
import type { Flow } from './flow';

/**
 * What a stage that pauses its source does with the values that wait in it.
 *
 * - `'keeps'`: it delivers them all, before the source's error too.
 * - `'discards'`: they wait for its own work, and an error discards them, as in `concatMap`.
 * - `'relays'`: they wait only for its consumer, whose pause it passes on.
 */
export type PauseRole = 'keeps' | 'discards' | 'relays';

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
  /** The flows of those who read the source through a subject. */
  branches: List<Flow> | undefined = undefined;
  /** Whether those are groups or windows. Their consumer may be waiting for one to end, while it is paused. */
  splits = false;
  /** Made for the first result or error that has to wait. */
  arrivals: Arrivals | undefined = undefined;
  /** How many times a producer has begun to wait. */
  waits = 0;
  /** During a resume, the listener that is being called. */
  waking: Link<() => void> | undefined = undefined;
  private onPause: List<() => void> | undefined = undefined;
  private onResume: List<() => void> | undefined = undefined;

  /** @param consumer - the flow that this pace was forked from */
  constructor(
    readonly consumer?: Flow,
    readonly role: PauseRole = 'keeps',
  ) {}

  get downstream(): Pace | undefined {
    return this.consumer?.pace;
  }

  /** Whether `other` is this pace or one further down. */
  leadsTo(other: Pace): boolean {
    return this === other || (this.downstream?.leadsTo(other) ?? false);
  }

  pause(): void {
    const { waits } = this;
    this.holds++;
    for (let link; this.holds && (link = this.onPause?.first);) {
      unlink(link);
      notify(link);
    }
    // Those only watch the pause.
    this.waits = waits;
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
  whenResumed(listener: () => void, last = false): Link<() => void> {
    this.waits++;
    return (this.onResume ??= new List()).add(listener, last ? undefined : this.waking);
  }
}

/** What has arrived above a pace, and waits only for its pause to end. Each entry sends its part on. */
export class Arrivals {
  readonly results = new List<() => void>();
  readonly errors = new List<() => void>();
  /** Whether the results are being sent in spite of the pause. */
  flushing = false;
  /** How many of them are on their way down. */
  sending = 0;
}

export function notify(link: Link<() => void>): void {
  try {
    unscoped(link.value);
  } catch (error) {
    reportUnhandledError(error);
  }
}
