export { BackpressureError } from '../../../core/src/runtime/errors';

/** RxJS's errors extend `Error` alone, and their name and message are enumerable, so they survive `JSON.stringify`. */
export class NamedError extends Error {
  constructor(name: string, message: string) {
    super();
    this.name = name;
    this.message = message;
  }
}

export class EmptyError extends NamedError {
  constructor() {
    super('EmptyError', 'no elements in sequence');
  }
}

export class ArgumentOutOfRangeError extends NamedError {
  constructor() {
    super('ArgumentOutOfRangeError', 'argument out of range');
  }
}

export class NotFoundError extends NamedError {
  constructor(message: string) {
    super('NotFoundError', message);
  }
}

export class SequenceError extends NamedError {
  constructor(message: string) {
    super('SequenceError', message);
  }
}

export class ObjectUnsubscribedError extends NamedError {
  constructor() {
    super('ObjectUnsubscribedError', 'object unsubscribed');
  }
}

export class TimeoutError extends NamedError {
  constructor(readonly info: unknown = null) {
    super('TimeoutError', 'Timeout has occurred');
  }
}

export class UnsubscriptionError extends NamedError {
  constructor(readonly errors: unknown[] | undefined) {
    const list = errors?.map((error, index) => `${index + 1}) ${String(error)}`).join('\n  ');
    super(
      'UnsubscriptionError',
      errors ? `${errors.length} errors occurred during unsubscription:\n${list}` : '',
    );
  }
}
