import { argumentError } from '@millrace/core/kit';

export function checkOptions(caller: string, options: unknown): void {
  if (typeof options !== 'object' || !options) throw argumentError(caller, 'options', 'an object', options);
}

export function checkName(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'string' || !value) throw argumentError(caller, name, 'a non-empty string', value);
}
