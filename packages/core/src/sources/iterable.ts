import { cleanUp } from '../stream/clean-up';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** The values of an iterable. Nothing is pulled during a pause, and leaving early calls `return()`. */
export class IterableSource<T> extends Observable<T> {
  /** @param shared - whether to guard against changes to a collection during a pause */
  constructor(
    readonly iterable: Iterable<T>,
    private readonly shared = true,
  ) {
    super();
  }

  override attach(sink: Sink<T>): void {
    if (import.meta.dropIn && sink.flow.closed) return pullInVain(this.iterable);
    new Puller(this.iterable, sink, this.shared).pull();
  }
}

/** RxJS asks for a value before it looks whether anyone wants it. */
function pullInVain(iterable: Iterable<unknown>): void {
  try {
    const iterator = iterable[Symbol.iterator]();
    if (!iterator.next().done) iterator.return?.();
  } catch {
    // There is nobody to tell.
  }
}

/** Whether `iterable` is a `Set` or a `Map`, or a view such as `map.values()`. Reading it runs no user code. */
export function isBuiltIn(iterable: Iterable<unknown>): boolean {
  return /^(Set|Map|Array)( Iterator)?$/.test((iterable as Set<unknown>)[Symbol.toStringTag]);
}

class Puller<T> {
  private iterator: Iterator<T, unknown> | undefined = undefined;

  constructor(
    private readonly iterable: Iterable<T, unknown>,
    private readonly sink: Sink<T>,
    private shared: boolean,
  ) {}

  pull(): void {
    const { sink } = this;
    const { flow } = sink;
    while (flow.open) {
      let done: boolean | undefined;
      let value: unknown;
      try {
        ({ done, value } = (this.iterator ??= this.iterable[Symbol.iterator]()).next());
      } catch (error) {
        if (!flow.closed) sink.error(error);
        return;
      }
      if (done) {
        if (!flow.closed) sink.complete();
        return;
      }
      if (!flow.closed) sink.next(value as T);
    }
    if (this.shared && !flow.closed) this.copyRest();
    // A running generator cannot be closed, so the teardown is in place only while this loop is not running.
    const wait = flow.branch();
    wait.add(() => flow.closed && cleanUp(flow, () => void this.iterator?.return?.()));
    wait.whenResumed(() => {
      wait.unsubscribe();
      this.pull();
    });
  }

  /** With no pause a collection would have been read by now, so what its owner does to it must not show. */
  private copyRest(): void {
    const { iterable, iterator } = this;
    this.shared = false;
    if (isBuiltIn(iterable))
      this.iterator = [...(iterator ? { [Symbol.iterator]: () => iterator } : iterable)].values();
  }
}
