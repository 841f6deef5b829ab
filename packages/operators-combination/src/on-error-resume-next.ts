import { from, type Observable, type ObservableInput, type ObservableInputTuple } from '@millrace/core';
import { type Flow, operator } from '@millrace/core/kit';
import { spreadOrArray } from './inputs';
import { JoinSink } from './join-sink';

/**
 * Emits from each source in turn, and goes on to the next whether it completes or fails. Errors are discarded.
 *
 * @example
 * ```ts
 * onErrorResumeNext(of(1), throwError(() => new Error('skipped')), of(2)); // 1 2
 * ```
 */
export function onErrorResumeNext<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A[number]>;
/** The same, with the sources as separate arguments. */
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function onErrorResumeNext(...args: unknown[]): Observable<unknown> {
  // The sources are not checked: as in RxJS, one that is not a stream counts as one that failed.
  const sources = from(spreadOrArray(args) as ObservableInput<unknown>[]);
  return sources.pipe(operator((downstream) => new ResumeSink(downstream, 1)));
}

class ResumeSink<T> extends JoinSink<T> {
  override memberError(_error: unknown, flow: Flow): void {
    flow.unsubscribe();
  }

  override memberComplete(flow: Flow): void {
    flow.unsubscribe();
  }

  // As in RxJS, going on is one of the source's teardowns, added once it has been subscribed to.
  protected override admit(source: ObservableInput<T>, flow: Flow): void {
    flow.nestsStages = true;
    super.admit(source, flow);
    flow.add(() => {
      if (!this.output.closed) super.memberComplete(flow);
    });
  }
}
