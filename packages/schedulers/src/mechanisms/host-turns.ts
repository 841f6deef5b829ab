import { currentClock } from '@millrace/core';

/**
 * What a host may or may not have. It is looked up at each request, so that fake timers take effect. A handle never
 * goes to a function that was put in place since: there it means nothing, or another's request.
 */
interface Host {
  requestAnimationFrame?(run: (timestamp: number) => void): number;
  cancelAnimationFrame: (handle: number) => void;
  requestIdleCallback?(run: () => void): number;
  cancelIdleCallback: (handle: number) => void;
  setImmediate?: (run: () => void) => unknown;
  clearImmediate(handle: unknown): void;
  MessageChannel?: typeof MessageChannel;
}

const host = globalThis as Host;

const FRAME_PERIOD = 16;

/** Calls `run` before the next frame, with the frame's time. Returns what cancels that. */
export function requestFrame(run: (timestamp: number) => void): () => void {
  const clock = currentClock();
  if (clock.requestTurn) return clock.requestTurn('frame', () => run(clock.now()));
  if (!host.requestAnimationFrame) return requestTimerFrame(run);
  const handle = host.requestAnimationFrame(run);
  const { cancelAnimationFrame } = host;
  return () => cancelAnimationFrame(handle);
}

// Every request waits equally long: timers of different lengths may overtake each other.
function requestTimerFrame(run: (timestamp: number) => void): () => void {
  return currentClock().setTimer(() => run(performance.now()), FRAME_PERIOD);
}

/** Calls `run` when the host is idle. Returns what cancels that. */
export function requestIdle(run: () => void): () => void {
  const clock = currentClock();
  if (clock.requestTurn) return clock.requestTurn('idle', run);
  if (!host.requestIdleCallback) return clock.setTimer(run, 1);
  const handle = host.requestIdleCallback(run);
  const { cancelIdleCallback } = host;
  return () => cancelIdleCallback(handle);
}

/** Calls `run` once the host has seen to I/O and rendering, without a timer's least delay. Returns what cancels that. */
export function requestYield(run: () => void): () => void {
  const { setImmediate } = host;
  if (setImmediate) {
    let cancelled = false;
    const handle = setImmediate(() => cancelled || run());
    return () => {
      cancelled = true;
      // Clearing is left out where it does harm: node:test's mock, once it is gone, would damage the next one, and
      // zone.js's `fakeAsync` passes its numbers on to Node, which throws.
      if (setImmediate === host.setImmediate && typeof handle === 'object') host.clearImmediate(handle);
    };
  }
  if (!host.MessageChannel) return currentClock().setTimer(run, 0);
  // A channel for each turn, since an open one keeps some hosts from exiting.
  const { port1, port2 } = new host.MessageChannel();
  const close = (): void => {
    port1.onmessage = null;
    port1.close();
  };
  port1.onmessage = () => {
    close();
    run();
  };
  port2.postMessage(undefined);
  return close;
}

/** Whether {@link requestYield} uses a message channel, which is costly to open, and which no fake timers replace. */
export function yieldsThroughChannel(): boolean {
  return !host.setImmediate && !!host.MessageChannel;
}
