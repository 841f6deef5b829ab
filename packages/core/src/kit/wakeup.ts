import type { Flow } from '../stream/flow';

/** Waits for a flow to resume, once however often it is asked to. */
export class Wakeup {
  private requested = false;
  private readonly wake = (): void => {
    this.requested = false;
    this.listener();
  };

  /** @param wait - what to wait for, if not a resume */
  constructor(
    private readonly flow: Flow,
    private readonly listener: () => void,
    private readonly wait = (flow: Flow, wake: () => void): void => flow.whenResumed(wake),
  ) {}

  /** Has the listener called when the wait is over, unless the flow closes first. */
  request(): void {
    if (this.requested) return;
    this.requested = true;
    this.wait(this.flow, this.wake);
  }
}

/** Calls `listener` once, when the paused flow has resumed and all who waited for that have moved what they can. */
export function afterResume(flow: Flow, listener: () => void): void {
  flow.whenResumed(() => flow.when(false, listener, true));
}
