import { BackpressureError } from '@millrace/core';
import type { PackedError } from './protocol';

/** Rebuilds what a thread threw. An error of a standard class keeps it; any other is an `Error` by its name. */
export function unpackError(packed: PackedError): unknown {
  if ('value' in packed) return packed.value;
  if ('list' in packed) return packed.list.map(unpackError);
  const error = createError(packed.name, packed.message);
  const define = (key: string, value: unknown, enumerable = false): void => {
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  };
  if (error.name !== packed.name) define('name', packed.name);
  define('stack', packed.stack);
  for (const [key, value, enumerable] of packed.fields) define(key, unpackError(value), enumerable);
  return error;
}

function createError(name: string, message: string): Error {
  if (name === 'AggregateError') return new AggregateError([], message);
  if (name === 'BackpressureError') return new BackpressureError(message);
  const classes = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  return new (classes.find((known) => known.name === name) ?? Error)(message);
}

export function uncloneableInput(caller: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new TypeError(`${caller}: the input cannot be cloned for a thread: ${reason}`, { cause });
}
