import { Observable, type Observer } from '@millrace/core';
import { WebSocketSubject as EngineSubject, type WebSocketSubjectConfig } from '@millrace/io';
import { filter } from '@millrace/operators-filtering';
import { AnonymousSubject } from './substitutes/subject';
import type { Operator } from './substitutes/observable';

export function webSocket<T>(urlOrConfig: string | WebSocketSubjectConfig<T>): WebSocketSubject<T> {
  return new WebSocketSubject(urlOrConfig);
}

/** The engine's socket, behind a subject that stays one of this class when it is piped. */
export class WebSocketSubject<T> extends AnonymousSubject<T> {
  private readonly socket: EngineSubject<T> | undefined;

  constructor(given: string | WebSocketSubjectConfig<T> | Observable<T>, destination?: Observer<T>) {
    const socket = typeof given === 'object' && 'subscribe' in given ? undefined : new EngineSubject(given);
    super(socket ?? destination, socket ?? (given as Observable<T>));
    this.socket = socket;
  }

  override lift<R>(operator: Operator<R>): Observable<R> {
    const lifted = new WebSocketSubject(this, this.destination as Observer<unknown>);
    return Object.assign(lifted, { operator }) as Observable<unknown> as Observable<R>;
  }

  multiplex(
    subscribeMessage: () => unknown,
    unsubscribeMessage: () => unknown,
    belongs: (value: T) => boolean,
  ): Observable<T> {
    if (this.socket) return this.socket.multiplex(subscribeMessage, unsubscribeMessage, belongs);
    return new Observable((subscriber) => {
      this.next(subscribeMessage() as T);
      subscriber.add(() => this.next(unsubscribeMessage() as T));
      filter(belongs)(this).subscribe(subscriber);
    });
  }

  override unsubscribe(): void {
    this.socket?.unsubscribe();
    super.unsubscribe();
  }
}
