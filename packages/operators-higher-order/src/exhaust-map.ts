import type { ObservableInput, ObservedValueOf, OperatorFunction } from '@millrace/core';
import { argumentError, checkFunction, operator, type Sink } from '@millrace/core/kit';
import { checkNoSelector, type InnerSink, type Projection } from './flatten';
import { LoneInnerSink } from './lone-inner-sink';

/** The options of `exhaustMap`. */
export interface ExhaustMapOptions {
  /** Whether the newest value that came during an inner runs after it. The default is `false`. */
  trailing?: boolean | undefined;
}

/**
 * Turns a value into an inner stream, and ignores values until that has completed. A slow consumer does not make
 * an inner of up to 128 values last longer: it holds those, and pauses its source while it holds that many.
 *
 * @example
 * ```ts
 * const save = (text: string) => timer(10).pipe(map(() => text));
 * of('a', 'ab', 'abc').pipe(exhaustMap(save)); // a
 * of('a', 'ab', 'abc').pipe(exhaustMap(save, { trailing: true })); // a abc
 * ```
 */
export function exhaustMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: ExhaustMapOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
export function exhaustMap<T, R>(
  project: Projection<T, ObservableInput<R>>,
  options: ExhaustMapOptions = {},
): OperatorFunction<T, R> {
  checkFunction('exhaustMap', 'project', project);
  checkNoSelector('exhaustMap', options);
  if (typeof options !== 'object') throw argumentError('exhaustMap', 'options', 'an object', options);
  const { trailing = false } = { ...options };
  return operator((downstream) => new ExhaustSink(downstream, project, trailing));
}

class ExhaustSink<T, R> extends LoneInnerSink<T, R> {
  private hasNewest = false;
  private newest: T | undefined = undefined;
  private advancing = false;

  constructor(
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
    private readonly trailing: boolean,
  ) {
    super('exhaustMap', downstream, project);
  }

  next(value: T): void {
    if (this.active > 0) this.catchUp();
    if (this.flow.closed) return;
    if (this.isIdle()) return this.run(value, this.open());
    if (!this.trailing) return;
    this.hasNewest = true;
    this.newest = value;
  }

  // Unlike the merging operators, RxJS's exhaust is free, and completes, before it tears down the inner.
  override innerComplete(inner: InnerSink<R>): void {
    this.active--;
    super.advance();
    inner.close();
    if (this.hasNewest) this.advance();
  }

  protected override advance(): void {
    // A synchronous inner whose subscriber feeds a value back returns to this loop, so the stack stays flat.
    if (!this.advancing) {
      this.advancing = true;
      while (this.hasNewest && this.active === 0 && !this.output.closed) {
        const value = this.newest as T;
        this.hasNewest = false;
        this.newest = undefined;
        this.run(value, this.open());
      }
      this.advancing = false;
    }
    super.advance();
  }

  protected override isIdle(): boolean {
    return this.active === 0 && !this.hasNewest;
  }
}
