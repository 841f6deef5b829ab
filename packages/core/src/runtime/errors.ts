/** A stream completed without the value that was asked of it. */
export class EmptyError extends Error {
  override name = 'EmptyError';

  constructor() {
    super('no elements in sequence');
  }
}

/** A stream completed before the index that was asked of it. */
export class ArgumentOutOfRangeError extends RangeError {
  override name = 'ArgumentOutOfRangeError';

  constructor(message = 'argument out of range') {
    super(message);
  }
}

/** A stream had values, but none that matched. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';
}

/** A stream had more matching values than the one that was expected. */
export class SequenceError extends Error {
  override name = 'SequenceError';
}

/** A subject was used after its `unsubscribe()`. */
export class ObjectUnsubscribedError extends Error {
  override name = 'ObjectUnsubscribedError';

  constructor() {
    super('object unsubscribed');
  }
}

/** What `timeout` knew when its time ran out. */
export interface TimeoutInfo<T, M = unknown> {
  /** The `meta` option. */
  readonly meta: M;
  /** How many values had arrived. */
  readonly seen: number;
  /** The last of them. */
  readonly lastValue: T | null;
}

/** A value did not arrive in time. */
export class TimeoutError<T = unknown, M = unknown> extends Error {
  override name = 'TimeoutError';

  constructor(readonly info: TimeoutInfo<T, M> | null = null) {
    super('Timeout has occurred');
  }
}

/** Teardowns threw. All of them ran; `errors` has what they threw. */
export class UnsubscriptionError extends Error {
  override name = 'UnsubscriptionError';

  constructor(readonly errors: unknown[]) {
    const list = errors.map((error, index) => `${index + 1}) ${String(error)}`).join('\n  ');
    super(`${errors.length} errors occurred during unsubscription:\n${list}`);
  }
}

/** A producer outran its consumer by more than a buffer may hold. */
export class BackpressureError extends Error {
  override name = 'BackpressureError';

  constructor(message = 'Backpressure limit exceeded') {
    super(message);
  }
}
