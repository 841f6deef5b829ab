import { type Observable, type OperatorFunction, SequenceError } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/** A test of a value, which also gets the value's index and the source. */
export type PickPredicate<T> = (value: T, index: number, source: Observable<T>) => boolean;

/** What an operator does when no value matched: emit a fallback, fail, or just complete. */
export type Otherwise<R> = { value: R } | { error: (sawValues: boolean) => Error } | 'complete';

/** Emits the fallback if one was passed, even `undefined`, and fails otherwise. */
export function fallbackOr<D>(fallback: [D?], error: () => Error): Otherwise<D> {
  return fallback.length > 0 ? { value: fallback[0] as D } : { error };
}

/** Builds an operator that emits the first, the last or the only value that matches. */
export function pick<T, D = never>(
  name: string,
  Picker: new (
    downstream: Sink<T | D>,
    predicate: PickPredicate<T> | undefined,
    otherwise: Otherwise<T | D>,
  ) => ForwardingSink<T, T | D>,
  predicate: PickPredicate<T> | null | undefined,
  otherwise: Otherwise<D>,
): OperatorFunction<T, T | D> {
  if (predicate != null) checkFunction(name, 'predicate', predicate);
  return operator((downstream) => new Picker(downstream, predicate ?? undefined, otherwise), ['pick']);
}

/** Builds an operator that answers a question at the first match, or with `otherwise` on completion. */
export function search<T, R>(
  predicate: PickPredicate<T> | undefined,
  answer: (value: T, index: number) => R,
  otherwise: R,
): OperatorFunction<T, R> {
  return operator(
    (downstream) => new SearchSink(downstream, predicate, { value: otherwise }, answer),
    ['pick'],
  );
}

/** Looks for matching values, and emits one result at most. */
abstract class PickSink<T, R> extends ForwardingSink<T, R> {
  /** Whether `kept` is the result, should the source complete now. */
  protected found = false;
  protected kept: R | undefined = undefined;
  private index = 0;
  private source: Observable<T> | undefined = undefined;

  constructor(
    downstream: Sink<R>,
    private readonly predicate: PickPredicate<T> | undefined,
    private readonly otherwise: Otherwise<R>,
  ) {
    super(downstream, downstream.flow.branch());
  }

  override start(source: Observable<T>): void {
    this.source = source;
    source.attach(this);
  }

  next(value: T): void {
    const { predicate } = this;
    const index = this.index++;
    try {
      if (predicate && !predicate(value, index, this.source!)) return;
    } catch (error) {
      return this.fail(error);
    }
    this.match(value, index);
  }

  override complete(): void {
    const { otherwise } = this;
    if (this.found) this.finishWith(this.kept as R);
    else if (otherwise === 'complete') this.finish();
    else if ('value' in otherwise) this.finishWith(otherwise.value);
    else this.fail(otherwise.error(this.index > 0));
  }

  protected abstract match(value: T, index: number): void;
}

/** Ends at the first match. */
export class FirstSink<T, D> extends PickSink<T, T | D> {
  private matched = false;

  override complete(): void {
    if (this.matched) this.finish();
    else super.complete();
  }

  protected match(value: T): void {
    if (this.matched) return;
    this.matched = true;
    this.finishNow(value);
  }
}

/** Keeps the newest match. */
export class LastSink<T, D> extends PickSink<T, T | D> {
  protected match(value: T): void {
    this.found = true;
    this.kept = value;
  }
}

/** Keeps the first match, and fails at a second. */
export class SingleSink<T, D> extends LastSink<T, D> {
  protected override match(value: T): void {
    if (this.found) this.fail(new SequenceError('Too many matching values'));
    else super.match(value);
  }
}

class SearchSink<T, R> extends PickSink<T, R> {
  constructor(
    downstream: Sink<R>,
    predicate: PickPredicate<T> | undefined,
    otherwise: Otherwise<R>,
    private readonly answer: (value: T, index: number) => R,
  ) {
    super(downstream, predicate, otherwise);
  }

  protected match(value: T, index: number): void {
    this.finishNow(this.answer(value, index));
  }
}
