import { unlink } from '../../../core/src/collections/list';
import { Observable } from '../../../core/src/stream/observable';
import type { Observer, Sink } from '../../../core/src/stream/sink';
import { Subscription } from '../../../core/src/stream/subscription';
import { Subject as EngineSubject } from '../../../core/src/subjects/subject';
import type { Operator } from './observable';
import { Subscriber } from './subscriber';

/** The engine's subject, with the state that RxJS's shows. */
export class Subject<T> extends EngineSubject<T> {
  static create<T>(destination?: Partial<Observer<T>>, source?: Observable<T>): AnonymousSubject<T> {
    return new AnonymousSubject(destination, source);
  }

  /** A new array at each read. Assigning one drops the subscribers that are not in it. */
  get observers(): Observer<T>[] | null {
    if (this.closed) return null;
    const observers = [];
    for (let link = this.subscriberList.first; link; link = link.next)
      observers.push(viewOf(link.value.sink));
    return observers;
  }

  set observers(kept: Observer<T>[] | null) {
    for (let link = this.subscriberList.first; link; link = link.next) {
      if (!kept?.includes(viewOf(link.value.sink))) unlink(link);
    }
  }

  get isStopped(): boolean {
    return this.closed || this.ending !== undefined;
  }

  set isStopped(stopped: boolean) {
    this.ending = stopped ? (this.ending ?? 'complete') : undefined;
  }

  get hasError(): boolean {
    return typeof this.ending === 'object';
  }

  set hasError(failed: boolean) {
    if (failed) this.ending = { error: this.thrownError };
    else this.ending &&= 'complete';
  }

  get thrownError(): unknown {
    return typeof this.ending === 'object' ? this.ending.error : null;
  }

  set thrownError(error: unknown) {
    if (this.hasError) this.ending = { error };
  }

  /** A piped subject is a subject too, which sends what it is given to this one. */
  override lift<R>(operator: Operator<R>): Observable<R> {
    const lifted = new AnonymousSubject<unknown>(this as Observer<unknown>, this);
    (lifted as { operator?: Operator<R> }).operator = operator;
    return lifted as Observable<unknown> as Observable<R>;
  }
}

/** An observer and a stream, joined into a subject. */
export class AnonymousSubject<T> extends Subject<T> {
  constructor(
    public destination?: Partial<Observer<T>>,
    public source?: Observable<T>,
  ) {
    super();
  }

  override next(value: T): void {
    this.destination?.next?.(value);
  }

  override error(error: unknown): void {
    this.destination?.error?.(error);
  }

  override complete(): void {
    this.destination?.complete?.();
  }

  override _subscribe(observer: Observer<T>): Subscription {
    return this.source?.subscribe(observer) ?? Subscription.EMPTY;
  }
}

const views = /* @__PURE__ */ new WeakMap<object, Subscriber<never>>();

/** An operator's sink as a `Subscriber`: the same one each time, and unsubscribing it leaves the subject. */
function viewOf<T>(sink: Sink<T>): Subscriber<T> {
  if (sink instanceof Subscriber) return sink as Subscriber<T>;
  if (!views.has(sink)) {
    const view = new Subscriber(sink);
    view.add(() => sink.flow.unsubscribe());
    views.set(sink, view);
  }
  return views.get(sink) as Subscriber<T>;
}
