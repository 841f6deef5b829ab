import {
  AsyncSubject,
  type ObservableInput,
  ReplaySubject,
  Subject,
  type TimestampProvider,
} from '@millrace/core';
import { traced } from '@millrace/core/kit';
import * as engine from '@millrace/operators-combination';
import { BehaviorSubject } from '../classes';
import { ConnectableObservable, countReferences } from '../connectable-observable';
import { lifting, type Step } from '../lifting';

type Selector = (shared: unknown) => ObservableInput<unknown>;

export function connect(...args: Parameters<typeof engine.connect>): Step {
  return lifting(engine.connect(...args));
}

export function share(...args: Parameters<typeof engine.share>): Step {
  return lifting(engine.share(...args));
}

export function shareReplay(...args: Parameters<typeof engine.shareReplay>): Step {
  return lifting(engine.shareReplay(...args));
}

export function refCount(): Step {
  return lifting(countReferences as unknown as Step);
}

export function multicast(subject: Subject<unknown> | (() => Subject<unknown>), selector?: unknown): Step {
  const connector = typeof subject === 'function' ? subject : () => subject;
  if (typeof selector === 'function') return connect(selector as Selector, { connector });
  return traced((source) => new ConnectableObservable(source as never, connector as never) as never);
}

export function publish(selector?: Selector): Step {
  return selector ? connect(selector) : traced((source) => multicast(new Subject())(source));
}

export function publishBehavior(initial: unknown): Step {
  return traced((source) => multicast(new BehaviorSubject(initial))(source));
}

export function publishLast(): Step {
  return traced((source) => multicast(new AsyncSubject())(source));
}

export function publishReplay(
  bufferSize?: number,
  windowTime?: number,
  third?: Selector | TimestampProvider,
  fourth?: TimestampProvider,
): Step {
  const clock = third && typeof third !== 'function' ? third : fourth;
  return traced((source) => multicast(new ReplaySubject(bufferSize, windowTime, clock), third)(source));
}
