import { getEventListeners } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import {
  create,
  effect,
  EMPTY,
  firstValueFrom,
  isObservable,
  lastValueFrom,
  NEVER,
  Observable,
  of,
  range,
  Subject,
  throwError,
} from '../index';
import { END, leaveAfter, pause, probe, settle, thrower, useFakeHost } from '../test/probe';

const reported = useFakeHost();

describe('Observable', () => {
  it('runs its producer for each subscriber', () => {
    let runs = 0;
    const source = new Observable((subscriber) => subscriber.next(++runs));
    expect([probe(source).events, probe(source).events]).toEqual([[1], [2]]);
  });

  it('ignores whatever comes after the end, and tears down after it', () => {
    const log = [];
    new Observable((subscriber) => {
      subscriber.add(() => log.push('added'));
      subscriber.complete();
      subscriber.next(1);
      subscriber.error('e');
      return () => log.push('returned');
    }).subscribe(
      (value) => log.push(value),
      (error) => log.push(error),
      () => log.push(END),
    );
    expect(log).toEqual([END, 'added', 'returned']);
  });

  it('turns what its producer throws into an error', () => {
    expect(probe(new Observable(thrower('bad'))).events).toEqual([{ error: 'bad' }]);
  });

  it('reports a teardown that throws after a synchronous end', () => {
    new Observable((subscriber) => {
      subscriber.complete();
      return thrower('bad');
    }).subscribe();
    expect(reported()).toEqual(['bad']);
  });

  it('calls an observer as its own this', () => {
    const observer = {
      seen: [],
      next(value) {
        this.seen.push(value);
      },
      complete() {
        this.seen.push(END);
      },
    };
    of(1).subscribe(observer);
    expect(observer.seen).toEqual([1, END]);
  });

  it('reports what callbacks throw, and goes on', () => {
    of(1, 2).subscribe({
      next(value) {
        throw value;
      },
      complete: thrower('end'),
    });
    throwError(() => 'e').subscribe({ error: thrower('handler') });
    expect(reported()).toEqual([1, 2, 'end', 'handler']);
  });

  it('reports an error that has no callback', () => {
    expect(throwError(() => 'e').subscribe().closed).toBe(true);
    expect(reported()).toEqual(['e']);
  });

  it('rejects a producer or a callback that is not a function', () => {
    expect(() => new Observable(1)).toThrow(/^Observable: the producer/);
    expect(() => of(1).subscribe('log')).toThrow(/^subscribe: next/);
  });

  it('is told apart from look-alikes', () => {
    expect([of(1), new Subject()].map(isObservable)).toEqual([true, true]);
    expect([null, undefined, 1, [], Promise.resolve(), { subscribe() {} }].filter(isObservable)).toEqual([]);
  });
});

describe('a producer that can wait', () => {
  it('is held by ready, and released by a resume or by unsubscription', async () => {
    const stopped = vi.fn();
    const { events, flow } = probe(
      create(async (subscriber) => {
        for (let n = 0; !subscriber.closed; n++) {
          subscriber.next(n);
          await subscriber.ready;
        }
        stopped();
      }),
      pause,
    );
    await settle();
    expect(events).toEqual([0]);
    flow.resume();
    await settle();
    expect(events).toEqual([0, 1]);
    flow.unsubscribe();
    await settle();
    expect(stopped).toHaveBeenCalledOnce();
  });

  it('passes pauses and unsubscription to a source that it forwards', () => {
    const forwarded = new Observable((subscriber) => range(0, Infinity).subscribe(subscriber));
    expect(probe(forwarded, pause).events).toEqual([0]);
    expect(probe(forwarded, leaveAfter(2)).events).toEqual([0, 1]);
  });
});

describe('subscribing with a signal', () => {
  it('stops even a synchronous source on abort', () => {
    const controller = new AbortController();
    const seen = [];
    range(0, Infinity).subscribe((value) => seen.push(value) === 2 && controller.abort(), {
      signal: controller.signal,
    });
    expect(seen).toEqual([0, 1]);
  });

  it('never starts if it has aborted', () => {
    const produce = vi.fn();
    expect(new Observable(produce).subscribe(null, { signal: AbortSignal.abort() }).closed).toBe(true);
    expect(produce).not.toHaveBeenCalled();
  });

  it('leaves no listener after 100 subscriptions have ended in every way', async () => {
    const { signal } = new AbortController();
    for (let round = 0; round < 20; round++) {
      of(1).subscribe(null, { signal });
      NEVER.subscribe(null, { signal }).unsubscribe();
      await of(1).forEach(() => {}, { signal });
      await firstValueFrom(of(1), { signal });
      await lastValueFrom(EMPTY, { signal }).catch(() => {});
    }
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

it('closes the subscription of a producer that unsubscribes its own subscriber, as RxJS does', () => {
  expect(new Observable((subscriber) => subscriber.unsubscribe()).subscribe().closed).toBe(true);
});

it('calls a wrapper of a subscriber’s next once for a value that an effect emits', () => {
  const log = [];
  new Observable((subscriber) => {
    const next = subscriber.next.bind(subscriber);
    subscriber.next = (value) => (log.push('wrapper'), next(value));
    return effect(() => subscriber.next(1));
  }).subscribe((value) => log.push(value));
  expect(log).toEqual(['wrapper', 1]);
});
