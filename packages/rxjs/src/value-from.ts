// These go through `subscribe` alone, which is all that a test's stand-in for a stream may have.
import { EmptyError, type Subscribable } from '@millrace/core';
import { raisedByConsumer } from '../../core/src/stream/debug-hook';
import { ObserverSink } from './substitutes/subscriber';

export function firstValueFrom<T>(source: Subscribable<T>, config?: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const sink = new ObserverSink<T>({
      next(value) {
        resolve(value);
        sink.unsubscribe();
      },
      error: reject,
      complete: () => settleEmpty(config, resolve, reject),
    });
    source.subscribe(sink);
  });
}

export function lastValueFrom<T>(source: Subscribable<T>, config?: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let isEmpty = true;
    let last: T;
    source.subscribe({
      next(value) {
        isEmpty = false;
        last = value;
      },
      error: reject,
      complete: () => (isEmpty ? settleEmpty(config, resolve, reject) : resolve(last)),
    });
  });
}

function settleEmpty(
  config: unknown,
  resolve: (value: unknown) => void,
  reject: (error: Error) => void,
): void {
  if (typeof config === 'object') resolve((config as { defaultValue?: unknown } | null)?.defaultValue);
  else reject(raisedByConsumer(new EmptyError()));
}
