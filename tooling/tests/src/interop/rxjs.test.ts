import * as millrace from 'millrace';
import * as rxjs from 'rxjs';
import { describe, expect, it, vi } from 'vitest';

function collect(source) {
  const events = [];
  source.subscribe({
    next: (value) => events.push(value),
    error: (error) => events.push({ error }),
    complete: () => events.push('|'),
  });
  return events;
}

describe.each([
  ['Millrace takes the streams of RxJS', millrace, rxjs],
  ['RxJS takes the streams of Millrace', rxjs, millrace],
])('%s', (_, host, guest) => {
  it('with their values and endings', () => {
    expect(collect(host.from(guest.of(1, 2)))).toEqual([1, 2, '|']);
    expect(collect(host.from(guest.throwError(() => 'e')))).toEqual([{ error: 'e' }]);
  });

  it('and stops an endless synchronous one', () => {
    const finalized = vi.fn();
    const endless = guest.range(0, Infinity).pipe(
      guest.map((n) => n * 2),
      guest.finalize(finalized),
    );
    expect(collect(host.from(endless).pipe(host.take(3)))).toEqual([0, 2, 4, '|']);
    expect(finalized).toHaveBeenCalledOnce();
  });

  it('as inner streams and notifiers, and lets them go', () => {
    const [inner, stop] = [new guest.Subject(), new guest.Subject()];
    const events = collect(
      host.of(1).pipe(
        host.switchMap(() => inner),
        host.takeUntil(stop),
      ),
    );
    inner.next('a');
    stop.next();
    expect([events, inner.observed, stop.observed]).toEqual([['a', '|'], false, false]);
  });

  it('and their subjects as observers', () => {
    const subject = new guest.ReplaySubject();
    host.of(1, 2).subscribe(subject);
    expect(collect(subject)).toEqual([1, 2, '|']);
  });

  it('and their subscriptions as teardowns', () => {
    const [parent, child] = [new host.Subscription(), guest.NEVER.subscribe()];
    parent.add(child);
    parent.unsubscribe();
    expect(child.closed).toBe(true);
  });

  it('in firstValueFrom', async () => {
    expect(await host.firstValueFrom(guest.range(7, Infinity))).toBe(7);
  });
});

describe('Millrace', () => {
  it("counts RxJS's observables as observables", () => {
    expect([rxjs.of(1), new rxjs.Subject()].map(millrace.isObservable)).toEqual([true, true]);
  });

  it("lends its operators to RxJS's pipe", () => {
    expect(
      collect(
        rxjs.range(1, Infinity).pipe(
          millrace.map((n) => n * 2),
          millrace.take(2),
        ),
      ),
    ).toEqual([2, 4, '|']);
  });

  it('does not keep the finished inner subscribers of an RxJS pipeline', () => {
    const inners = [];
    const inner = new rxjs.Observable((subscriber) => {
      inners.push(subscriber);
      subscriber.complete();
    });
    const outer = new rxjs.Subject();
    const subscription = millrace.from(outer.pipe(rxjs.mergeMap(() => inner))).subscribe();
    outer.next(1);
    const again = vi.spyOn(inners[0], 'unsubscribe');
    subscription.unsubscribe();
    expect(again).not.toHaveBeenCalled();
  });
});

describe("RxJS's own operators", () => {
  it('work on our streams, and stop an endless one', () => {
    const stream = millrace.range(0, Infinity).pipe(
      rxjs.map((n) => n * 2),
      millrace.skip(1),
      rxjs.take(2),
    );
    expect(collect(stream)).toEqual([2, 4, '|']);
    expect(rxjs.isObservable(stream)).toBe(true);
  });
});

describe("RxJS's subscribers", () => {
  it('let a multicast stream connect again after an error', () => {
    const run = ({ Observable }) => {
      const subscribers = [];
      const events = collect(
        new Observable((subscriber) => void subscribers.push(subscriber)).pipe(
          rxjs.multicast(() => new rxjs.Subject()),
          rxjs.refCount(),
          rxjs.retry(1),
        ),
      );
      subscribers[0].error('once');
      subscribers[1].next('again');
      return events;
    };
    expect([run(millrace), run(rxjs)]).toEqual([['again'], ['again']]);
  });

  it.each([
    ['a stream', () => millrace.NEVER],
    ['a subject', () => new millrace.Subject()],
    ['a value', () => millrace.reflex({ initialValue: 1 })],
  ])('close with their subscription to %s', (_, make) => {
    const subscriber = new rxjs.Subscriber({ next() {}, error() {}, complete() {} });
    make().subscribe(subscriber).unsubscribe();
    expect(subscriber.closed).toBe(true);
  });

  it("are told apart from RxJS's subjects, which stay open", () => {
    const subject = new rxjs.Subject();
    millrace.NEVER.subscribe(subject).unsubscribe();
    expect(subject.closed).toBe(false);
  });
});

it.each([
  ['an array', () => [1, 2]],
  ['a promise', () => Promise.resolve(1)],
  ['a set', () => new Set([1])],
])('takes the stream that %s offers under the interop key', (_, make) => {
  for (const { from, mergeMap, observable, of } of [millrace, rxjs]) {
    const input = Object.assign(make(), { [observable]: () => of('offered') });
    expect(collect(from(input))).toEqual(['offered', '|']);
    expect(collect(of(0).pipe(mergeMap(() => input)))).toEqual(['offered', '|']);
  }
});

it.each([
  ['combineLatestWith', [[2, 'a'], '|']],
  ['zipWith', [[1, 'a'], '|']],
  ['withLatestFrom', [[1, 'a'], [2, 'a'], '|']],
])("lends %s to RxJS's pipe", (name, expected) => {
  expect(collect(rxjs.of(1, 2).pipe(millrace[name](['a'])))).toEqual(expected);
});

it.each(
  Object.entries({
    distinctUntilKeyChanged: (rx) => rx.distinctUntilKeyChanged('length', null),
    Observable: (rx) => rx.takeUntil(new rx.Observable(null)),
    subscribeOn: (rx) => rx.subscribeOn(rx.queueScheduler, null),
    windowCount: (rx) => rx.pipe(rx.windowCount(2, null), rx.mergeMap(rx.toArray())),
  }),
)('takes null for the optional argument of %s, as RxJS does', (_, make) => {
  const run = (rx) => collect(rx.of('a', 'b', 'cd').pipe(make(rx)));
  expect(run(millrace)).toEqual(run(rxjs));
});
