import { TestScheduler as EngineTestScheduler } from '@millrace/testing';

export class TestScheduler extends EngineTestScheduler {
  readonly coldObservables: unknown[] = [];

  /** The hot streams that have yet to be played. */
  get hotObservables(): unknown[] {
    return this.unplayed;
  }

  override createColdObservable<T>(
    ...args: Parameters<typeof EngineTestScheduler.prototype.createColdObservable<T>>
  ): ReturnType<typeof EngineTestScheduler.prototype.createColdObservable<T>> {
    const cold = super.createColdObservable(...args);
    this.coldObservables.push(cold);
    return cold;
  }
}
