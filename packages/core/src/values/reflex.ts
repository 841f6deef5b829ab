import { argumentError, checkFunction } from '../runtime/arguments';
import { release } from './delivery';
import { type Failure, failureOf } from './failure';
import { acceptsWrite, announce, graph, invalidate, sourceNode } from './graph';
import { type Equals, type Node, type Rule, setCurrent } from './node';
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
  const { initialValue, equals = Object.is } = options;
  checkFunction('reflex', 'equals', equals);
  return new WritableValue(new Cell(initialValue, equals as Equals));
}

/** Holds a batch's writes until the node is read, so that a batch which ends where it began changes nothing. */
class Cell<T> implements Rule {
  readonly node: Node;
  private failure: Failure | undefined = undefined;
  private changed = false;

  constructor(
    public latest: T,
    readonly equals: Equals,
  ) {
    this.node = sourceNode(this, latest);
  }

  update(node: Node): void {
    if (this.changed) {
      this.changed = false;
      setCurrent(node, this.latest);
    }
    node.failure = this.failure;
  }

  set(value: T): void {
    const { equals, node } = this;
    if ((this.failure === undefined && equals(this.latest, value)) || !acceptsWrite()) return;
    const unread = this.changed || this.failure !== undefined;
    const undoes = unread && !node.failure && equals(node.current, value);
    this.changed = !undoes;
    this.latest = undoes ? (node.current as T) : value;
    this.publish(undefined);
  }

  fail(error: unknown): void {
    if (acceptsWrite()) this.publish(failureOf(error));
  }

  private publish(failure: Failure | undefined): void {
    this.failure = failure;
    if (graph.holds++ > 0) invalidate(this.node);
    else {
      // Outside a batch no later write can undo this one.
      this.update(this.node);
      announce(this.node);
    }
    const objection = release();
    if (objection) throw objection;
  }
}

class WritableValue<T> extends Value<T> implements Reflex<T> {
  readonly setValue: (value: T) => void;
  declare private boundUpdate?: Reflex<T>['update'];
  declare private boundSetError?: Reflex<T>['setError'];
  declare private view?: ReadonlyReflex<T>;

  constructor(private readonly cell: Cell<T>) {
    super(cell.node);
    this.setValue = (value) => cell.set(value);
  }

  get update(): Reflex<T>['update'] {
    return (this.boundUpdate ??= (change) => {
      checkFunction('update', 'the callback', change);
      this.cell.set(change(this.cell.latest));
    });
  }

  get setError(): Reflex<T>['setError'] {
    return (this.boundSetError ??= (error) => this.cell.fail(error));
  }

  asReadonly(): ReadonlyReflex<T> {
    return (this.view ??= new Value(this.node));
  }
}
