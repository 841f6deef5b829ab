import { state } from './mechanisms/state';
import { describe } from './mechanisms/wording';

/**
 * The stages that an error has passed through, a line each, from the one that raised it. The text is empty if
 * the error has left no stage while debugging was on.
 *
 * @example
 * ```ts
 * using debugging = startDebugging();
 * EMPTY.pipe(first(), map(String)).subscribe({ error: (error) => console.log(traceOf(error)) });
 * ```
 */
export function traceOf(error: unknown): string {
  const places = state().recorder?.errors.placesOf(error) ?? [];
  return places.map((place, index) => `${index ? '  through' : 'Raised in'} ${describe(place)}`).join('\n');
}
