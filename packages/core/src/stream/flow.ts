/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block makes the interface true */
import { unlink } from '../collections/list';
import { bindContext } from '../runtime/context';
import { Ledger } from './ledger';
import { Pace, type PauseRole } from './pace';
import { Subscription } from './subscription';

/**
 * The way back from a consumer to its producer: whether it is closed, whether it is paused, and what to tear
 * down. The stages of a subscription share one flow, until one of them makes a `branch` or a `fork`.
 */
export class Flow {
  /** A subscription that is already closed. */
  declare static readonly EMPTY: Subscription;

  /** Whether it has been unsubscribed. */
  closed = false;
  /** @internal */
  readonly ledger = new Ledger();
  /** Set when a teardown must follow all that the stages above add, however late they add it. */
  nestsStages = false;
  /** Set by a stage that outlives its source's error, so that no error overtakes the values before it. */
  recovers = false;
  /**
   * May be set by a stage that holds its values already. A consumer that pulls calls it, still paused, to ask for
   * one value, and resumes only if none comes. That saves a resume and a pause for each. Clear it on closing.
   */
  declare supply?: (() => void) | undefined;
  /** @internal */
  readonly pace: Pace;
  /** @internal The sink of a producer that may outlive the flow. It is kept here, where closing drops it. */
  recipient: unknown = undefined;
  /** @internal The flow that lists this one's asynchronous clean-up. */
  keeper: Flow;
  /** @internal Set by a consumer that resumes in its own async context, which saves restoring that for each value. */
  declare keepsContext?: true;

  /** Makes a flow for a new consumer. Operators use `branch` and `fork`. */
  constructor();
  /** @internal */
  constructor(parent: Flow | undefined, pace: Pace | undefined);
  constructor(parent?: Flow, pace = new Pace()) {
    this.pace = pace;
    this.keeper = parent?.keeper ?? this;
    parent?.adopt(this);
  }

  /** Whether the consumer has asked for a pause. */
  get paused(): boolean {
    return this.pace.holds > 0;
  }

  /** Whether a producer should produce now: neither paused nor closed. */
  get open(): boolean {
    // Producers ask for each value, and a strict comparison compiles to less than a test of truth does.
    return this.closed === false && this.pace.holds === 0;
  }

  /** Runs every teardown, as a subscription does. */
  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    this.recipient = undefined;
    this.ledger.close();
  }

  /**
   * A child flow that pauses and closes with this one, and can be closed by itself.
   *
   * @param pacer - a flow whose pauses it is to obey instead
   */
  branch(pacer: Flow = this): Flow {
    const branch = new Flow(this, pacer.pace);
    branch.recovers = this.recovers;
    return branch;
  }

  /** A child flow that closes with this one but has its own pace: pauses from below do not reach it. */
  fork(role?: PauseRole): Flow {
    return new Flow(this, new Pace(this, role));
  }

  /** If a pause has stopped at a fork further down, a child flow that shares that pause. Close it after use. */
  pauseBelow(): Flow | undefined {
    let pace = this.pace.downstream;
    while (pace && pace.holds === 0) pace = pace.downstream;
    return pace && new Flow(this, pace);
  }

  /** Asks producers to wait. Call it only on a flow that you made with `fork` or `new`. */
  pause(): void {
    this.pace.pause();
  }

  /** Takes back one `pause`. When it is the last, waiting producers run before this returns. */
  resume(): void {
    this.pace.resume();
  }

  /**
   * Calls `listener` once, as soon as the flow is not paused, unless it closes first. Whoever resumes the flow,
   * it runs in the async context of this call.
   */
  whenResumed(listener: () => void): void {
    this.when(false, this.paused && !this.keepsContext ? bindContext(listener) : listener);
  }

  /** Calls `listener` once, as soon as the flow is paused, unless it closes first. */
  whenPaused(listener: () => void): void {
    this.when(true, listener);
  }

  /** From now on, a promise that the final subscriber returns pauses its flow until it settles. */
  awaitSubscriber(): void {
    for (let pace: Pace | undefined = this.pace; pace; pace = pace.downstream) pace.awaitsSubscriber = true;
  }

  /** @internal With `last`, which is for use during a resume, it goes behind all who are still to be woken. */
  when(paused: boolean, listener: () => void, last = false): void {
    if (this.closed) return;
    if (this.paused === paused && !last) return listener();
    const fire = (): void => {
      unlink(cancel);
      if (!this.closed) listener();
    };
    const waiting = paused ? this.pace.whenPaused(fire) : this.pace.whenResumed(fire, last);
    const cancel = this.ledger.list().add(waiting);
  }

  // It is a subclass in all but its constructor. Flows are made all the time, and the engine makes an object
  // faster where there is no `super` to call and few classes pass.
  static {
    Object.setPrototypeOf(this, Subscription);
    Object.setPrototypeOf(this.prototype, Subscription.prototype);
  }
}

/** A flow is a subscription. */
export interface Flow extends Subscription {}
