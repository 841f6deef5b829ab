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
  private heldResult: { value: T } | undefined = undefined;

  override next(value: T): void {
    if (!this.ending) this.heldResult = { value };
  }

  /** @internal */
  protected override dismissMembers(ending: { error: unknown } | 'complete'): void {
    if (ending === 'complete' && this.heldResult) this.sendToMembers(this.heldResult.value);
    super.dismissMembers(ending);
  }

  /** @internal */
  protected override greet(sink: Sink<T>): void {
    if (this.ending === 'complete' && this.heldResult && !sink.flow.closed) sink.next(this.heldResult.value);
  }
}
