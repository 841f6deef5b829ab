import { checkFunction } from '../runtime/arguments';
import type { Equals } from './node';

/** The `equals` among a value's options, checked. */
export function readEquals(caller: string, options: unknown): Equals | undefined {
  const equals = (options as { equals?: Equals } | null | undefined)?.equals;
  if (equals !== undefined) checkFunction(caller, 'equals', equals);
  return equals;
}
