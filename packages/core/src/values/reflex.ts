import { argumentError, checkFunction } from '../runtime/arguments';
import { type Failure, failureOf } from './failure';
import { acceptsWrite, graph, invalidate, Node, release, type Rule } from './graph';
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
  if (Object(options) !== options || !('initialValue' in options)) {
    throw argumentError('reflex', 'options', 'an object with an initialValue', options);
  }
  const { initialValue, equals = Object.is } = options;
  checkFunction('reflex', 'equals', equals);
  return new WritableValue(new Cell(initialValue, equals));
}

/** Holds the latest write until the node is read, so that a batch which ends where it began changes nothing. */
class Cell<T> implements Rule {
  readonly node: Node = new Node(this);
  private failure: Failure | undefined = undefined;
  private changed = true;

  constructor(
    public latest: T,
    private readonly equals: (previous: T, next: T) => boolean,
  ) {}

  update(node: Node): void {
    if (this.changed) {
      this.changed = false;
      node.current = this.latest;
      node.version++;
    }
    node.failure = this.failure;
  }

  set(value: T): void {
    const { equals, node } = this;
    if ((this.failure === undefined && equals(this.latest, value)) || !acceptsWrite()) return;
    const unread = this.changed || this.failure !== undefined;
    const undoes = unread && node.version > 0 && !node.failure && equals(node.current as T, value);
    this.changed = !undoes;
    this.latest = undoes ? (node.current as T) : value;
    this.publish(undefined);
  }

  fail(error: unknown): void {
    if (acceptsWrite()) this.publish(failureOf(error));
  }

  private publish(failure: Failure | undefined): void {
    this.failure = failure;
    graph.holds++;
    invalidate(this.node);
    const objection = release();
    if (objection) throw objection;
  }
}

/** A value that follows no source has nothing to let go of. */
class SourceValue<T> extends Value<T> {
  override dispose(): void {
    // It stays writable.
  }
}

class WritableValue<T> extends SourceValue<T> implements Reflex<T> {
  readonly setValue: (value: T) => void;
  declare private boundUpdate?: Reflex<T>['update'];
  declare private boundSetError?: Reflex<T>['setError'];
  declare private view?: ReadonlyReflex<T>;

  constructor(private readonly cell: Cell<T>) {
    super(cell.node);
    this.setValue = cell.set.bind(cell);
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
    return (this.view ??= new SourceValue(this.node));
  }
}
