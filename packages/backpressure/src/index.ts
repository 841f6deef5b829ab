export { audit } from './audit';
export { auditTime } from './audit-time';
export { buffer } from './buffer';
export { bufferCount } from './buffer-count';
export { bufferTime } from './buffer-time';
export { bufferToggle } from './buffer-toggle';
export { bufferWhen } from './buffer-when';
export { rateLimit } from './rate-limit';
export { sample } from './sample';
export { sampleTime } from './sample-time';
export { throttle } from './throttle';
export { throttleFirst } from './throttle-first';
export { throttleLast } from './throttle-last';
export { throttleTime } from './throttle-time';
export { window } from './window';
export { windowCount } from './window-count';
export { windowTime } from './window-time';
export { windowToggle } from './window-toggle';
export { windowWhen } from './window-when';
export { withBackpressure } from './with-backpressure';

export type { BufferOptions } from './mechanisms/by-first-value';
export type { SampleOptions } from './mechanisms/sampling';
export type { ThrottleConfig, ThrottleMode } from './mechanisms/throttling';
export {
  type BackpressureCapable,
  type BackpressureControls,
  type BackpressureOptions,
  type BackpressureStats,
  BackpressureStrategy,
} from './backpressure-strategy';
