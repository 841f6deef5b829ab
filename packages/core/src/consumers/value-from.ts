import { EmptyError } from '../runtime/errors';
import { unscoped } from '../runtime/scopes';
import { toObservable } from '../sources/from';
import { closeOnAbort, type SubscribeOptions } from '../stream/abort';
import { raisedByConsumer } from '../stream/debug-hook';
import { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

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
  return new Promise((resolve, reject) => {
    const stream = toObservable(source, stopAtFirst ? 'firstValueFrom' : 'lastValueFrom');
    const sink = new ResultSink(stopAtFirst, resolve, reject);
    // `sources.map(firstValueFrom)` passes an index here.
    if (given && typeof given === 'object') sink.configure(given);
    if (!sink.flow.closed) unscoped(() => stream.attach(sink));
  });
}

class ResultSink implements Sink<unknown> {
  readonly flow = new Flow();
  private hasResult = false;
  private result: unknown = undefined;

  constructor(
    private readonly stopAtFirst: boolean,
    private readonly resolve: (result: unknown) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  configure(options: Partial<ValueFromConfig<unknown>>): void {
    this.hasResult = 'defaultValue' in options;
    this.result = options.defaultValue;
    closeOnAbort(this.flow, options.signal, this.reject);
  }

  next(value: unknown): void {
    this.hasResult = true;
    this.result = value;
    if (this.stopAtFirst) this.complete();
  }

  error(error: unknown): void {
    this.reject(error);
    this.flow.unsubscribe();
  }

  complete(): void {
    if (!this.hasResult) return this.error(raisedByConsumer(new EmptyError()));
    this.resolve(this.result);
    this.flow.unsubscribe();
  }
}
