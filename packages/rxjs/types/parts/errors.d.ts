import type { TimeoutInfo } from './transformation';

/** A stream completed before the index that was asked of it. */
export interface ArgumentOutOfRangeError extends Error {}
export const ArgumentOutOfRangeError: {
  /** @deprecated Only the library should make one. */
  new (): ArgumentOutOfRangeError;
};

/** A stream completed without the value that was asked of it. */
export interface EmptyError extends Error {}
export const EmptyError: {
  /** @deprecated Only the library should make one. */
  new (): EmptyError;
};

/** A stream had values, but none that matched. */
export interface NotFoundError extends Error {}
export const NotFoundError: {
  /** @deprecated Only the library should make one. */
  new (message: string): NotFoundError;
};

/** A subject was used after its `unsubscribe()`. */
export interface ObjectUnsubscribedError extends Error {}
export const ObjectUnsubscribedError: {
  /** @deprecated Only the library should make one. */
  new (): ObjectUnsubscribedError;
};

/** A stream had more matching values than the one that was expected. */
export interface SequenceError extends Error {}
export const SequenceError: {
  /** @deprecated Only the library should make one. */
  new (message: string): SequenceError;
};

/** Teardowns threw. All of them ran; `errors` has what they threw. */
export interface UnsubscriptionError extends Error {
  readonly errors: any[];
}
export const UnsubscriptionError: {
  /** @deprecated Only the library should make one. */
  new (errors: any[]): UnsubscriptionError;
};

/** A value did not arrive in time. */
export interface TimeoutError<T = unknown, M = unknown> extends Error {
  info: TimeoutInfo<T, M> | null;
}
export const TimeoutError: {
  /** @deprecated Only the library should make one. */
  new <T = unknown, M = unknown>(info?: TimeoutInfo<T, M>): TimeoutError<T, M>;
};
