import { toObservable } from '../sources/from';
import { attachPromise, isPlainPromise } from '../sources/promise';
import { debug } from '../stream/debug-hook';
import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Observer, Sink } from '../stream/sink';
import type { ObservableInput } from '../stream/types';

/**
 * Feeds any input to `sink`, unless its flow has closed. What is not an input becomes the sink's error.
 *
 * @param caller - the operator, for that error
 */
export function attachInput<T>(input: ObservableInput<T>, sink: Sink<T>, caller?: string): void {
  // RxJS subscribes for a consumer that has left too, and a source's side effects show it.
  if (sink.flow.closed && !import.meta.dropIn) return;
  // A promise needs no stream around it, unless a debugger is to show one.
  if (isPlainPromise(input) && debug.hook === undefined) return attachPromise(input as Promise<T>, sink);
  let source: Observable<T>;
  try {
    source = toObservable(input, caller);
  } catch (error) {
    return sink.flow.closed ? undefined : sink.error(error);
  }
  source.attach(sink);
}

/**
 * Subscribes an operator to a side input, such as a notifier. `flow` is a branch or fork made for it: close
 * it to stop listening. It closes by itself after `error` or `complete`.
 *
 * @param caller - the operator, for the error if `input` is no stream
 */
export function listen<T>(
  input: ObservableInput<T>,
  flow: Flow,
  observer: Pick<Observer<T>, 'next' | 'error'> & Partial<Observer<T>>,
  caller?: string,
): void {
  attachInput(input, new Listener(flow, observer), caller);
}

class Listener<T> implements Sink<T> {
  readonly next: (value: T) => void;

  constructor(
    readonly flow: Flow,
    private readonly observer: Parameters<typeof listen<T>>[2],
  ) {
    this.next = observer.next;
  }

  error(error: unknown): void {
    this.observer.error(error);
    this.flow.unsubscribe();
  }

  complete(): void {
    this.observer.complete?.();
    this.flow.unsubscribe();
  }
}

/** Feeds `source` to `sink`, and runs `teardown` when the sink's flow closes, after the source's teardowns. */
export function attachWithTeardown<T>(source: Observable<T>, sink: Sink<T>, teardown: () => void): void {
  sink.flow.nestsStages = true;
  try {
    if (import.meta.dropIn || !sink.flow.closed) source.attach(sink);
  } finally {
    sink.flow.add(teardown);
  }
}
