// All that an operator needs in order to have a value form. It imports nothing from the rest of this folder,
// so a bundle with no `reflex` in it carries none of that.
import { isObservable, type Observable } from '../stream/observable';
import type { ReadonlyReflex } from './types';

// Each is a file in `operator-forms/`.
/** How a value applies an operator: what it starts at, and which of the arguments are callbacks. */
export type ValueForm =
  | 'map'
  | 'filter'
  | 'scan'
  | 'flatten'
  | 'delay'
  | 'throttle'
  | 'buffer'
  | 'backpressure'
  | 'catch'
  | 'merge';

/**
 * Serves an operator that was called with its source first. A stream gives `operator(...args)(source)`, and a
 * value gives a value.
 *
 * @example
 * ```ts
 * const settled = applyTo(reflex({ initialValue: 1 }), 'delay', debounceTime, [10]);
 * isReflex(settled); // true
 * ```
 */
export function applyTo(
  source: Observable<unknown>,
  form: ValueForm,
  operator: (...args: never[]) => unknown,
  args: unknown[],
): Observable<unknown> {
  const create = operator as OperatorFactory;
  return (source as Partial<Applier>).applyOperator?.(form, create, args) ?? create(...args)(source);
}

/** Whether `input` is a value, from this copy of core or another. */
export function isReflex(input: unknown): input is ReadonlyReflex<unknown> {
  return isObservable(input) && 'applyOperator' in input;
}

export type OperatorFactory = (...args: unknown[]) => (source: Observable<unknown>) => Observable<unknown>;

interface Applier {
  applyOperator(form: ValueForm, operator: OperatorFactory, args: unknown[]): Observable<unknown>;
}
