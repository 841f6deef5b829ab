import { argumentError } from '@millrace/core/kit';

/** Catches, above all, an `AbortController` in the place of its signal. */
export function checkSignal(caller: string, signal: AbortSignal | null | undefined): void {
  if (signal != null && typeof signal.addEventListener !== 'function') {
    throw argumentError(caller, 'signal', 'an AbortSignal', signal);
  }
}
