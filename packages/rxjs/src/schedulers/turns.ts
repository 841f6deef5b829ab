import type { Clock } from '../../../core/src/time/clock';
import { noop } from '../../../core/src/runtime/functions';
import { requestFrame } from '../../../schedulers/src/mechanisms/host-turns';
import { currentClock } from '../substitutes/clock';
import { AsyncAction, AsyncScheduler, runAll } from './async';

type Action = AsyncAction<unknown>;

/** The tasks that share a turn. */
interface Batch {
  readonly actions: Set<Action>;
  readonly clock: Clock;
  cancel: () => void;
}

/** Runs all the tasks with no delay in the host's next turn of some kind. What they schedule waits for another. */
abstract class TurnScheduler extends AsyncScheduler {
  private batch: Batch | undefined = undefined;

  /** With no task, it runs those that wait for the turn now. */
  override flush(action?: Action): void {
    if (action) super.flush(action);
    else if (this.batch) this.run(this.batch);
  }

  /** Adds a task to the next turn, and returns what takes it out. */
  enlist(action: Action): () => void {
    const clock = currentClock();
    // A test may have left a turn booked in its virtual time.
    const batch =
      this.batch?.clock === clock ? this.batch : { actions: new Set<Action>(), clock, cancel: noop };
    batch.actions.add(action);
    if (batch !== this.batch) {
      this.batch = batch;
      batch.cancel = this.requestTurn(() => this.run(batch));
    }
    return () => {
      if (!batch.actions.delete(action) || batch.actions.size > 0 || batch !== this.batch) return;
      this.batch = undefined;
      batch.cancel();
    };
  }

  protected abstract requestTurn(run: () => void): () => void;

  private run(batch: Batch): void {
    if (batch === this.batch) this.batch = undefined;
    runAll(batch.actions);
  }
}

class TurnAction<T> extends AsyncAction<T> {
  declare protected readonly scheduler: TurnScheduler;
  private leaveTurn: (() => void) | undefined = undefined;

  protected override request(delay: number): void {
    if (delay > 0) return super.request(delay);
    this.withdraw();
    this.leaveTurn = this.scheduler.enlist(this as Action);
  }

  protected override withdraw(): void {
    super.withdraw();
    this.leaveTurn?.();
    this.leaveTurn = undefined;
  }
}

export class AsapScheduler extends TurnScheduler {
  protected requestTurn(run: () => void): () => void {
    const cancel = currentClock().requestTurn?.('microtask', run);
    if (!cancel) void Promise.resolve().then(run);
    return cancel ?? noop;
  }
}

export class AnimationFrameScheduler extends TurnScheduler {
  protected requestTurn(run: () => void): () => void {
    return requestFrame(run);
  }
}

export const asapScheduler = /* @__PURE__ */ new AsapScheduler(TurnAction);

export const animationFrameScheduler = /* @__PURE__ */ new AnimationFrameScheduler(TurnAction);
