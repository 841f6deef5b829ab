// Every path under `rxjs/internal/operators/`.
export { TimeInterval } from '../operators/transformation';
export { onErrorResumeNextWith, TimeoutError } from './index';
export * from './operators';
