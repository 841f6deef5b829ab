import { EmptyError } from '../runtime/errors';
import { unscoped } from '../runtime/scopes';
import { toObservable } from '../sources/from';
import { closeOnAbort, type SubscribeOptions } from '../stream/abort';
import { raisedByConsumer } from '../stream/debug-hook';
import { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';

/** The options of `firstValueFrom` and `lastValueFrom`, with a result for an empty stream. */
export interface ValueFromConfig<D> extends SubscribeOptions {
  defaultValue: D;
}

/**
 * Resolves to the first value, and unsubscribes. An empty stream rejects with `EmptyError`, unless there is
 * a `defaultValue`.
 *
 * @example
 * ```ts
 * await firstValueFrom(of('a', 'b')); // 'a'
 * ```
 */
export function firstValueFrom<T, D>(source: Observable<T>, options: ValueFromConfig<D>): Promise<T | D>;
export function firstValueFrom<T>(source: Observable<T>, options: SubscribeOptions | undefined): Promise<T>;
// Last and by itself, so that `sources.map(firstValueFrom)` compiles.
export function firstValueFrom<T>(source: Observable<T>): Promise<T>;
export function firstValueFrom(source: Observable<unknown>, options?: SubscribeOptions): Promise<unknown> {
  return valueFrom(source, true, options);
}

/**
 * Resolves to the last value when the stream completes. An empty stream rejects with `EmptyError`, unless
 * there is a `defaultValue`.
 *
 * @example
 * ```ts
 * await lastValueFrom(of('a', 'b')); // 'b'
 * ```
 */
export function lastValueFrom<T, D>(source: Observable<T>, options: ValueFromConfig<D>): Promise<T | D>;
export function lastValueFrom<T>(source: Observable<T>, options: SubscribeOptions | undefined): Promise<T>;
// Last and by itself, so that `sources.map(lastValueFrom)` compiles.
export function lastValueFrom<T>(source: Observable<T>): Promise<T>;
export function lastValueFrom(source: Observable<unknown>, options?: SubscribeOptions): Promise<unknown> {
  return valueFrom(source, false, options);
}

function valueFrom(source: Observable<unknown>, stopAtFirst: boolean, given: unknown): Promise<unknown> {
  // `sources.map(firstValueFrom)` passes an index here.
  const options = Object(given) as Partial<ValueFromConfig<unknown>>;
  return new Promise((resolve, reject) => {
    const flow = new Flow();
    let hasResult = 'defaultValue' in options;
    let result = options.defaultValue;
    const error = (thrown: unknown): void => {
      reject(thrown);
      flow.unsubscribe();
    };
    const complete = (): void => {
      if (!hasResult) return error(raisedByConsumer(new EmptyError()));
      resolve(result);
      flow.unsubscribe();
    };
    const next = (value: unknown): void => {
      hasResult = true;
      result = value;
      if (stopAtFirst) complete();
    };
    const stream = toObservable(source, stopAtFirst ? 'firstValueFrom' : 'lastValueFrom');
    closeOnAbort(flow, options.signal, reject);
    if (!flow.closed) unscoped(() => stream.attach({ flow, next, error, complete }));
  });
}
