import { argumentError } from '@millrace/core/kit';

/** Catches a size or a pool in the place of the options, where it would be ignored without a word. */
export function checkOptions(caller: string, options: unknown): void {
  if (typeof options !== 'object' || !options) throw argumentError(caller, 'options', 'an object', options);
  if ('shutdown' in options)
    throw new TypeError(`${caller}: options must be an object such as { pool }, but got a pool`);
}
