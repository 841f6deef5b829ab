import { argumentError, checkFunction } from '../runtime/arguments';
import { readEquals } from './options';
import { type Cell, createCell, write, writeError } from './rules/cell';
import type { ReadonlyReflex, Reflex, ReflexOptions } from './types';
import { Value } from './value';

/**
 * Makes a value that can be written. A subscriber gets the current value at once, and then each change.
 *
 * @example
 * ```ts
 * const count = reflex({ initialValue: 1 });
 * const doubled = map(count, (n) => n * 2);
 * count.setValue(5);
 * doubled.value; // 10
 * ```
 */
export function reflex<T>(options: ReflexOptions<T>): Reflex<T> {
  if (typeof options !== 'object' || (options as unknown) === null || !('initialValue' in options)) {
    throw argumentError('reflex', 'options', 'an object with an initialValue', options);
  }
  return new WritableValue(createCell(options.initialValue, readEquals('reflex', options)));
}

class WritableValue<T> extends Value<T> implements Reflex<T> {
  declare readonly node: Cell<T>;
  readonly setValue: (value: T) => void;
  declare private boundUpdate?: Reflex<T>['update'];
  declare private boundSetError?: Reflex<T>['setError'];
  declare private view?: ReadonlyReflex<T>;

  constructor(cell: Cell<T>) {
    super(cell);
    this.setValue = (value) => write(cell, value);
  }

  get update(): Reflex<T>['update'] {
    return (this.boundUpdate ??= (change) => {
      checkFunction('update', 'the callback', change);
      write(this.node, change(this.node.state));
    });
  }

  get setError(): Reflex<T>['setError'] {
    return (this.boundSetError ??= (error) => writeError(this.node, error));
  }

  asReadonly(): ReadonlyReflex<T> {
    return (this.view ??= new Value(this.node));
  }
}
