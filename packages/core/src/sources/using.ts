import { attachWithTeardown } from '../kit/connect';
import { checkFunction } from '../runtime/arguments';
import { hasMethod } from '../runtime/functions';
import { awaitCleanUp, cleanUp } from '../stream/clean-up';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { Sink } from '../stream/sink';
import type { Unsubscribable } from '../stream/subscription';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { EMPTY } from './empty';
import { toObservable } from './from';
import { throwError } from './throw-error';

/**
 * Opens a resource for each subscriber, and releases it when the stream made from it is torn down.
 * The resource has an `unsubscribe`, a `[Symbol.dispose]` or a `[Symbol.asyncDispose]` method, of which the first
 * is used. The last is called after the stream's own asynchronous clean-up, and counts as such itself.
 *
 * @example
 * ```ts
 * const rows = using(
 *   () => ({ rows: [1, 2], unsubscribe: () => console.log('closed') }),
 *   (table) => table.rows,
 * );
 * rows.subscribe(console.log); // 1 2 closed
 * ```
 */
export function using<
  O extends ObservableInput<unknown>,
  R extends Unsubscribable | Disposable | AsyncDisposable | void,
>(open: () => R, use: (resource: R) => O | void): Observable<ObservedValueOf<O>> {
  checkFunction('using', 'the resource factory', open);
  checkFunction('using', 'the stream factory', use);
  return producer((sink) => {
    let resource: R | undefined;
    let source: Observable<ObservedValueOf<O>>;
    try {
      source = toObservable(use((resource = open())) ?? EMPTY, 'using') as Observable<ObservedValueOf<O>>;
    } catch (error) {
      source = throwError(() => error);
    }
    if (isAsyncOnly(resource)) return attachWithDisposal(source, sink, resource);
    attachWithTeardown(source, sink, () => {
      if (resource) release(resource);
    });
  });
}

function release(resource: Unsubscribable | Disposable): void {
  if ('unsubscribe' in resource) resource.unsubscribe();
  else resource[Symbol.dispose]();
}

function isAsyncOnly(resource: unknown): resource is AsyncDisposable {
  const has = (name: PropertyKey): boolean => hasMethod(resource, name);
  return has(Symbol.asyncDispose) && !has('unsubscribe') && !has(Symbol.dispose);
}

/** The source's clean-up may still need the resource, so it has a keeper of its own, which is waited for first. */
function attachWithDisposal<T>(source: Observable<T>, sink: Sink<T>, resource: AsyncDisposable): void {
  const output = sink.flow;
  const flow = output.branch();
  flow.keeper = flow;
  output.remove(flow);
  // What fails before the end goes to the consumer at once, and so is not kept for the end.
  flow.onCleanUpError = (error) =>
    cleanUp(output, () => {
      throw error;
    });
  const dispose = async (): Promise<void> => resource[Symbol.asyncDispose]();
  output.add(() => {
    const closed = awaitCleanUp(flow)();
    cleanUp(output, () => closed);
    cleanUp(output, flow.cleanUps?.size ? () => closed.then(dispose, dispose) : dispose);
  });
  if (flow.closed) return;
  // The consumer's earlier teardowns run while the source is still open.
  source.attach({
    flow,
    next: (value) => output.closed || sink.next(value),
    error: (error) => output.closed || sink.error(error),
    complete: () => output.closed || sink.complete(),
  });
}
