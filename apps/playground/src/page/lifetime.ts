import { Observable, scope } from 'millrace';

/** Emits what `build` makes, and on unsubscription ends every subscription and value that it started. */
export function mounted<T>(build: () => T): Observable<T> {
  return new Observable((subscriber) => {
    let built!: T;
    subscriber.add(scope(() => void (built = build())));
    subscriber.next(built);
  });
}

/** Runs `teardown` when the view that is being built is left. */
export function onUnmount(teardown: () => void): void {
  new Observable(() => teardown).subscribe();
}
