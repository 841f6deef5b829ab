import type { Sink } from '../stream/sink';
import { Subject } from './subject';

/**
 * A subject that emits only its last value, when it completes, to present and future subscribers.
 *
 * @example
 * ```ts
 * const result = new AsyncSubject<number>();
 * result.subscribe(console.log);
 * result.next(1);
 * result.next(2);
 * result.complete(); // 2
 * ```
 */
export class AsyncSubject<T> extends Subject<T> {
  /** @internal */
  private last: { value: T } | undefined = undefined;

  override next(value: T): void {
    if (!this.ending) this.last = { value };
  }

  /** @internal */
  protected override dismiss(ending: { error: unknown } | 'complete'): void {
    if (ending === 'complete' && this.last) this.broadcast(this.last.value);
    super.dismiss(ending);
  }

  /** @internal */
  protected override greet(sink: Sink<T>): void {
    if (this.ending === 'complete' && this.last) sink.next(this.last.value);
  }
}
