import type { MonoTypeOperatorFunction, ObservableInput, OperatorFunction, SchedulerLike } from './common';
import type { Observable } from './streams';

/** Emits the newest value when the stream that `duration` returned for the first has emitted. */
export function audit<T>(duration: (value: T) => ObservableInput<any>): MonoTypeOperatorFunction<T>;

/** Emits the newest value `ms` after a value has come. */
export function auditTime<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;

/** Collects values, and emits them as an array whenever `notifier` emits. */
export function buffer<T>(notifier: ObservableInput<any>): OperatorFunction<T, T[]>;

/** Emits arrays of `size` values. A new one starts at each `every` values. */
export function bufferCount<T>(size: number, every?: number | null): OperatorFunction<T, T[]>;

/** Emits the values of each `span` ms as an array. A new one starts each `every` ms, and ends early at `maxSize`. */
export function bufferTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, T[]>;
export function bufferTime<T>(
  span: number,
  every: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
export function bufferTime<T>(
  span: number,
  every: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;

/** Starts an array at each value of `openings`, and emits it when the stream that `closing` returns emits. */
export function bufferToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<any>,
): OperatorFunction<T, T[]>;

/** Collects values, and emits them as an array when the stream that `closing` returns emits. */
export function bufferWhen<T>(closing: () => ObservableInput<any>): OperatorFunction<T, T[]>;

/** Emits the newest unseen value whenever `notifier` emits. */
export function sample<T>(notifier: ObservableInput<any>): MonoTypeOperatorFunction<T>;

/** Emits the newest unseen value every `period` ms. */
export function sampleTime<T>(period: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;

export interface ThrottleConfig {
  /** Whether the value that opens a window is emitted at once. The default is true. */
  leading?: boolean;
  /** Whether the newest value is emitted at the window's end. The default is false. */
  trailing?: boolean;
}

/** Emits a value, and then ignores the source until the stream that `duration` returns for it emits. */
export function throttle<T>(
  duration: (value: T) => ObservableInput<any>,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T>;

/** Emits a value, and then ignores the source for `ms`. */
export function throttleTime<T>(
  ms: number,
  scheduler?: SchedulerLike,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T>;

/** Like `buffer`, but emits each stretch as a stream, when it opens. */
export function window<T>(boundaries: ObservableInput<any>): OperatorFunction<T, Observable<T>>;

/** Like `bufferCount`, but emits each stretch as a stream, when it opens. */
export function windowCount<T>(size: number, every?: number): OperatorFunction<T, Observable<T>>;

/** Like `bufferTime`, but emits each stretch as a stream, when it opens. */
export function windowTime<T>(span: number, scheduler?: SchedulerLike): OperatorFunction<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  every: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
export function windowTime<T>(
  span: number,
  every: number | null | void,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;

/** Like `bufferToggle`, but emits each stretch as a stream, when it opens. */
export function windowToggle<T, O>(
  openings: ObservableInput<O>,
  closing: (opening: O) => ObservableInput<any>,
): OperatorFunction<T, Observable<T>>;

/** Like `bufferWhen`, but emits each stretch as a stream, when it opens. */
export function windowWhen<T>(closing: () => ObservableInput<any>): OperatorFunction<T, Observable<T>>;
