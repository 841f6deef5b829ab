import { checkFunction } from '../runtime/arguments';
import { release, releaseQuietly } from './delivery';
import { graph } from './graph';

/**
 * Runs `writes`, and delivers what it wrote as one change when it returns or throws. Reads inside it are current.
 *
 * @example
 * ```ts
 * const x = reflex({ initialValue: 0 });
 * const y = reflex({ initialValue: 0 });
 * combine([x, y]).subscribe(console.log); // [0, 0], then [1, 2]
 * batch(() => {
 *   x.setValue(1);
 *   y.setValue(2);
 * });
 * ```
 */
export function batch<R>(writes: () => R): R {
  checkFunction('batch', 'the callback', writes);
  graph.holds++;
  let result: R;
  try {
    result = writes();
  } catch (error) {
    releaseQuietly();
    throw error;
  }
  const objection = release();
  if (objection) throw objection;
  return result;
}
