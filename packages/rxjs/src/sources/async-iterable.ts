// Unlike `millrace`, RxJS notices an unsubscription only at the next value, and never cancels a reader.
import { Observable } from '../../../core/src/stream/observable';
import type { Subscriber } from '../../../core/src/stream/subscriber';
import type { ReadableStreamLike } from '../../../core/src/stream/types';
import type { SchedulerLike } from '../../../core/src/time/types';

export function fromAsyncIterable<T>(iterable: AsyncIterable<T>): Observable<T> {
  return new Observable((subscriber) => {
    new Promise((_, fail) => pump(iterable[Symbol.asyncIterator](), subscriber, fail)).catch((error) =>
      subscriber.error(error),
    );
  });
}

// It has callbacks where a loop would `await`, since that makes two new functions for each value.
function pump<T>(
  iterator: AsyncIterator<T>,
  subscriber: Subscriber<T>,
  fail: (error: unknown) => void,
): void {
  const read = (): void => void Promise.resolve(iterator.next()).then(receive, fail);
  const goOn = (): void => {
    if (subscriber.closed) Promise.resolve(iterator.return?.()).catch(fail);
    else if (subscriber.paused) whenWanted(subscriber).then(goOn).catch(fail);
    else read();
  };
  const receive = (result: IteratorResult<T>): void => {
    try {
      if (result.done) return subscriber.complete();
      subscriber.next(result.value);
      goOn();
    } catch (error) {
      fail(error);
    }
  };
  read();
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
