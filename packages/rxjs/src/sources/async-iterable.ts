// Unlike `millrace`, RxJS notices an unsubscription only at the next value, and never cancels a reader.
import { Observable } from '../../../core/src/stream/observable';
import type { Subscriber } from '../../../core/src/stream/subscriber';
import type { ReadableStreamLike } from '../../../core/src/stream/types';
import type { SchedulerLike } from '../../../core/src/time/types';

export function fromAsyncIterable<T>(iterable: AsyncIterable<T>): Observable<T> {
  return new Observable((subscriber) => {
    pump(iterable, subscriber).catch((error) => subscriber.error(error));
  });
}

async function pump<T>(iterable: AsyncIterable<T>, subscriber: Subscriber<T>): Promise<void> {
  for await (const value of iterable) {
    subscriber.next(value);
    while (subscriber.paused && !subscriber.closed) await whenWanted(subscriber);
    if (subscriber.closed) return;
  }
  subscriber.complete();
}

/** Settles when a paused consumer resumes or leaves. */
function whenWanted(subscriber: Subscriber<never>): Promise<void> {
  return new Promise((resolve) => {
    const wait = subscriber.branch();
    wait.add(resolve);
    wait.whenResumed(() => wait.unsubscribe());
  });
}

/** Asks for one value in each task, after a task that opens the iterator. */
export function scheduleAsyncIterable<T>(
  iterable: AsyncIterable<T>,
  scheduler: SchedulerLike,
): Observable<T> {
  return new Observable((subscriber) => {
    const later = (work: () => void): void =>
      subscriber.add(
        scheduler.schedule(function () {
          work();
          this.unsubscribe();
        }),
      );
    const read = (iterator: AsyncIterator<T>): void =>
      later(() => {
        iterator.next().then(
          (result) => {
            if (result.done) return subscriber.complete();
            subscriber.next(result.value);
            subscriber.whenResumed(() => read(iterator));
          },
          (error) => subscriber.error(error),
        );
      });
    later(() => read(iterable[Symbol.asyncIterator]()));
  });
}

/** The values of a stream that has a reader, but is not async iterable itself. */
export async function* chunksOf<T>(stream: ReadableStreamLike<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let result; !(result = await reader.read()).done;) yield result.value;
  } finally {
    reader.releaseLock();
  }
}
