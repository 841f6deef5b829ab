import * as engine from '@millrace/backpressure';
import { type ObservableInput, type SchedulerLike, timer } from '@millrace/core';
import { fromArgument } from '@millrace/core/kit';
import { batches } from '../../../backpressure/src/mechanisms/batches';
import { byBoundaries } from '../../../backpressure/src/mechanisms/by-boundaries';
import { sampleOn } from '../../../backpressure/src/mechanisms/sampling';
import { throttleBy } from '../../../backpressure/src/mechanisms/throttling';
import { windows } from '../../../backpressure/src/mechanisms/windows';
import type { Step } from '../lifting';
import { interval } from '../sources';
import { RemainderSink } from './odd-windows';

type Input = ObservableInput<unknown>;

export {
  audit,
  auditTime,
  bufferCount,
  bufferTime,
  bufferToggle,
  bufferWhen,
  window,
  windowTime,
  windowToggle,
  windowWhen,
} from '@millrace/backpressure';

export function windowCount(size: number, stride = 0): Step {
  const every = stride > 0 ? stride : size;
  if ([size, every].every((count) => Number.isInteger(count) && count > 0))
    return engine.windowCount(size, every);
  return windows('windowCount', (downstream, kind) => new RemainderSink(downstream, kind, size, every));
}

export function buffer(notifier: Input): Step {
  return batches('buffer', byBoundaries(fromArgument('buffer', 'notifier', notifier)));
}

export function sample(notifier: Input): Step {
  return sampleOn(fromArgument('sample', 'notifier', notifier));
}

export function sampleTime(period: number, scheduler?: SchedulerLike): Step {
  return sample(interval(period, scheduler));
}

export function throttle(duration: (value: unknown) => Input, config?: engine.ThrottleConfig): Step {
  return throttleBy('throttle', duration, config);
}

export function throttleTime(ms: number, scheduler?: SchedulerLike, config?: engine.ThrottleConfig): Step {
  const duration = timer(ms, scheduler);
  return throttle(() => duration, config);
}
