import * as engine from '@millrace/backpressure';
import { fromArgument, type ObservableInput, type SchedulerLike, timer } from '@millrace/core';
import { batches } from '../../../backpressure/src/mechanisms/batches';
import { byBoundaries } from '../../../backpressure/src/mechanisms/by-boundaries';
import { sampleOn } from '../../../backpressure/src/mechanisms/sampling';
import { throttleBy } from '../../../backpressure/src/mechanisms/throttling';
import { windows } from '../../../backpressure/src/mechanisms/windows';
import { lifting, type Step } from '../lifting';
import { interval } from '../sources';
import { RemainderSink } from './odd-windows';

type Input = ObservableInput<unknown>;

export const audit = /* @__PURE__ */ lifting('audit', engine.audit);
export const auditTime = /* @__PURE__ */ lifting('auditTime', engine.auditTime);
export const bufferCount = /* @__PURE__ */ lifting('bufferCount', engine.bufferCount);
export const bufferTime = /* @__PURE__ */ lifting('bufferTime', engine.bufferTime);
export const bufferToggle = /* @__PURE__ */ lifting('bufferToggle', engine.bufferToggle);
export const bufferWhen = /* @__PURE__ */ lifting('bufferWhen', engine.bufferWhen);
export const windowTime = /* @__PURE__ */ lifting('windowTime', engine.windowTime);
export const windowToggle = /* @__PURE__ */ lifting('windowToggle', engine.windowToggle);
export const windowWhen = /* @__PURE__ */ lifting('windowWhen', engine.windowWhen);
const windowBy = /* @__PURE__ */ lifting('window', engine.window);
export { windowBy as window };

export const windowCount = /* @__PURE__ */ lifting('windowCount', (size: number, stride = 0) => {
  const every = (stride as number) > 0 ? (stride as number) : size;
  if ([size, every].every((count) => Number.isInteger(count) && count > 0))
    return engine.windowCount(size, every);
  return windows('windowCount', (downstream, kind) => new RemainderSink(downstream, kind, size, every));
});

export const buffer = /* @__PURE__ */ lifting('buffer', (notifier: Input) =>
  batches('buffer', byBoundaries(fromArgument('buffer', 'notifier', notifier))),
);

export const sample = /* @__PURE__ */ lifting('sample', (notifier: Input) =>
  sampleOn(fromArgument('sample', 'notifier', notifier)),
);

export function sampleTime(period: number, scheduler?: SchedulerLike): Step {
  return sample(interval(period, scheduler));
}

export const throttle = /* @__PURE__ */ lifting(
  'throttle',
  (duration: (value: unknown) => Input, config?: engine.ThrottleConfig) =>
    throttleBy('throttle', duration, config),
);

export function throttleTime(ms: number, scheduler?: SchedulerLike, config?: engine.ThrottleConfig): Step {
  const duration = timer(ms, scheduler);
  return throttle(() => duration, config);
}
