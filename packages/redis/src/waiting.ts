import { noop } from '@millrace/core';

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Wakes one loop, which then looks at what has changed. A ring that nobody waits for is lost. */
export class Bell {
  private wake = noop;

  ring(): void {
    this.wake();
    this.wake = noop;
  }

  wait(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }
}
