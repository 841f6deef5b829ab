import { isObservable, Observable, type Observer, type Subscribable } from '@millrace/core';
import { type Flow, fromArgument, reportUnhandledError, type Sink } from '@millrace/core/kit';

/** The reading side of a connector's subject, which may be another library's. */
export function outletOf<T>(subject: Subscribable<T>): Observable<T> {
  if (isObservable(subject)) return fromArgument('connector', 'its subject', subject) as Observable<T>;
  return new Observable((subscriber) => subject.subscribe(subscriber));
}

/** The writing side: feeds a source into a subject, and closes `flow` at the end. */
export class Inlet<T> implements Sink<T> {
  constructor(
    private readonly subject: Observer<T>,
    readonly flow: Flow,
  ) {}

  // The subject is the user's, so it may throw, and a sink must not.
  next(value: T): void {
    try {
      this.subject.next(value);
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  error(error: unknown): void {
    this.end(() => this.subject.error(error));
  }

  complete(): void {
    this.end(() => this.subject.complete());
  }

  private end(notify: () => void): void {
    try {
      notify();
    } catch (error) {
      reportUnhandledError(error);
    }
    this.flow.unsubscribe();
  }
}
