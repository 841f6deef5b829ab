import { hasMethod } from '../runtime/functions';
import { Observable, type Subscribable } from '../stream/observable';
import type { Observer } from '../stream/sink';

interface NativeObservable<T> {
  subscribe(observer: Observer<T>, options: { signal: AbortSignal }): void;
}

/** Whether `input` offers a stream of its own, which then counts before whatever else it is. */
export function hasInteropKey(input: object): boolean {
  const keyed = input as Record<PropertyKey, unknown>;
  return !!(keyed['@@observable'] ?? ((Symbol.observable as symbol | undefined) && keyed[Symbol.observable]));
}

/** Wraps another library's observable, or the platform's. Gives `undefined` for anything else. */
export function fromForeign<T>(input: unknown): Observable<T> | undefined {
  const key = hasMethod(input, Symbol.observable) ? Symbol.observable : '@@observable';
  if (hasMethod(input, key)) {
    const interop = input as Record<typeof key, () => Subscribable<T>>;
    return new Observable((subscriber) => interop[key]().subscribe(subscriber));
  }
  if ((input as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] !== 'Observable') return undefined;
  return new Observable((subscriber) => {
    const controller = new AbortController();
    subscriber.add(() => controller.abort());
    (input as NativeObservable<T>).subscribe(
      {
        next: (value) => subscriber.next(value),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      },
      { signal: controller.signal },
    );
  });
}
