import {
  EMPTY,
  from,
  type Observable,
  type ObservableInput,
  type ObservableInputTuple,
} from '@millrace/core';
import { producer } from '@millrace/core/kit';
import { spreadOrArray } from './mechanisms/inputs';
import { JoinSink, type Member } from './mechanisms/join-sink';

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
  const sources = spreadOrArray(args).map(streamOrEmpty);
  return producer((downstream) => {
    const sink = new ResumeSink(downstream, 1, sources);
    for (const source of sources) sink.next(source);
    sink.complete();
  });
}

/** As in RxJS, an input that is not a stream counts as one that failed. */
function streamOrEmpty(input: unknown): Observable<unknown> {
  try {
    return from(input as ObservableInput<unknown>);
  } catch {
    return EMPTY;
  }
}

class ResumeSink<T> extends JoinSink<T> {
  override memberError(_error: unknown, { flow }: Member<T>): void {
    flow.unsubscribe();
  }

  override memberComplete({ flow }: Member<T>): void {
    flow.unsubscribe();
  }

  // RxJS goes through all the sources even for a consumer that has left.
  protected override mayGoOn(): boolean {
    return import.meta.dropIn || super.mayGoOn();
  }

  // As in RxJS, going on is one of the source's teardowns, added once it has been subscribed to.
  protected override admit(member: Member<T>): void {
    const { flow } = member;
    flow.nestsStages = flow.recovers = true;
    super.admit(member);
    flow.add(() => {
      if (this.mayGoOn()) super.memberComplete(member);
    });
  }
}
