// Every path under `rxjs/internal/operators/`.
export { type GroupedObservable, onErrorResumeNextWith, TimeoutError } from './index';
export * from './operators';

/** What `timeInterval` emits. */
export class TimeInterval<T> {
  value: T;
  interval: number;
  /** @deprecated Only the library should make one. */
  constructor(value: T, interval: number);
}
