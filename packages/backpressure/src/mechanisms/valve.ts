import type { BackpressureError, MonoTypeOperatorFunction } from '@millrace/core';
import { operator, unscoped } from '@millrace/core/kit';
import type { BackpressureControls } from '../backpressure-strategy';
import type { ValveSettings } from './valve-settings';
import { type Valve, ValveSink } from './valve-sink';

/**
 * Makes the operator of `withBackpressure`, and the controls over all of its subscriptions.
 *
 * @param onOverflow - given for a value, to take the Error strategy's error. With it, an overflow costs only the
 * value that caused it, and the stream lives on.
 */
export function createValve<T>(
  settings: ValveSettings<T>,
  onOverflow?: (error: BackpressureError) => void,
): { operator: MonoTypeOperatorFunction<T>; controls: BackpressureControls } {
  const stats = { received: 0, delivered: 0, dropped: 0, peak: 0 };
  const valve: Valve<T> = { ...settings, onOverflow, stats, sinks: new Set(), paused: false };
  return {
    operator: operator((downstream) => new ValveSink(downstream, valve)),
    controls: {
      pause() {
        valve.paused = true;
      },
      resume() {
        valve.paused = false;
        for (const sink of valve.sinks) unscoped(() => sink.advance());
      },
      isPaused: () => valve.paused,
      getBufferSize: () => [...valve.sinks].reduce((most, sink) => Math.max(most, sink.size), 0),
      getStats: () => ({ ...stats }),
    },
  };
}
