import { currentClock, Observable, type TimestampProvider } from '@millrace/core';
import { argumentError } from '@millrace/core/kit';
import { requestFrame } from './mechanisms/host-turns';

/** What `animationFrames` emits. */
export interface AnimationFrame {
  /** The time of the frame. */
  timestamp: number;
  /** Milliseconds since the subscription. */
  elapsed: number;
}

/**
 * Emits before each frame is painted, or every 16 ms on a host without frames. Frames cannot wait for their
 * consumer.
 *
 * @param timestampProvider - tells both times in place of the host
 *
 * @example
 * ```ts
 * const progress = animationFrames().pipe(
 *   map(({ elapsed }) => Math.min(1, elapsed / 100)),
 *   takeWhile((fraction) => fraction < 1, true),
 * ); // rises to 1 in 100 ms
 * ```
 */
export function animationFrames(timestampProvider?: TimestampProvider): Observable<AnimationFrame> {
  if (timestampProvider != null && typeof timestampProvider.now !== 'function') {
    throw argumentError('animationFrames', 'timestampProvider', 'an object with now()', timestampProvider);
  }
  return new Observable((subscriber) => {
    const clock =
      timestampProvider ?? (import.meta.dropIn && !currentClock().requestTurn ? performance : currentClock());
    const start = clock.now();
    const paint = (timestamp: number): void => {
      const now = clock.now();
      subscriber.next({ timestamp: timestampProvider ? now : timestamp, elapsed: now - start });
      if (!subscriber.closed) cancel = requestFrame(paint);
    };
    let cancel = requestFrame(paint);
    return () => cancel();
  });
}
