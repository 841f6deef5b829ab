import { Backlog as EngineBacklog, type Pausable } from '../../../core/src/stream/backlog';
import type { Flow } from '../../../core/src/stream/flow';

export { overflowError, readHighWaterMark } from '../../../core/src/stream/backlog';

/** A queue that never pauses its source for being long. It only passes on a pause of its operator's consumer. */
export class Backlog<T> extends EngineBacklog<T> {
  /** The source's flow, while it runs. A queue that the engine gave a bound keeps to that instead. */
  private running: Flow | undefined;

  constructor(
    name: string,
    source: Flow | (Pausable & { flow: Flow }),
    fail: (error: Error) => void,
    bound?: number,
  ) {
    super(name, source, fail, bound);
    this.running = bound !== undefined ? undefined : 'flow' in source ? source.flow : source;
  }

  override push(value: T): void {
    super.push(value);
    const flow = this.running;
    if (!flow?.pace.consumer?.paused) return;
    this.running = undefined;
    flow.pause();
    flow.pace.consumer.whenResumed(() => (this.running = flow).resume());
  }
}
