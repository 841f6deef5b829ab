import {
  asyncScheduler,
  config,
  currentClock,
  firstValueFrom,
  from,
  interval,
  NEVER,
  Observable,
  of,
  throwError,
  timer,
} from '@millrace/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { record } from './recording/record';
import { TestScheduler } from './test-scheduler';

afterEach(() => {
  config.onUnhandledError = config.onStoppedNotification = null;
  vi.useRealTimers();
});

describe('run', () => {
  test('hands the assertion what happened and what was expected', () => {
    const assert = vi.fn();
    new TestScheduler(assert).run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a#', { a: 1 }, 'oops');
      expectObservable(source, '--^').toBe('|');
      expectSubscriptions(source.subscriptions).toBe(['^!', '']);
    });
    expect(assert.mock.calls).toEqual([
      [
        [
          { frame: 3, notification: { kind: 'N', value: 1 } },
          { frame: 4, notification: { kind: 'E', error: 'oops' } },
        ],
        [{ frame: 0, notification: { kind: 'C' } }],
      ],
      [[{ subscribedFrame: 2, unsubscribedFrame: 4 }], [{ subscribedFrame: 0, unsubscribedFrame: 1 }]],
    ]);
  });

  test('a hot stream plays once, from its ^', () => {
    new TestScheduler().run(({ hot, expectObservable, expectSubscriptions }) => {
      const source = hot('a-^b-c-d|');
      expectObservable(source, '^---!').toBe('-b-c');
      expectObservable(source, '--^').toBe('---c-d|');
      expectObservable(source, '8ms ^').toBe('8ms |');
      expectSubscriptions(source.subscriptions).toBe(['^---!', '--^---!', '8ms (^!)']);
    });
  });

  test('inner streams are compared by their events, timed from their arrival', () => {
    const run = (inner: string) => () =>
      new TestScheduler().run(({ cold, expectObservable }) => {
        expectObservable(cold('--x', { x: timer(2) })).toBe('--x', { x: cold(inner, [0]) });
      });
    expect(run('--(0|)')).not.toThrow();
    expect(run('-(0|)')).toThrow('expected a stream of 0@1 |@1 at frame 2, but got a stream of 0@2 |@2');
  });

  test('toEqual subscribes to both streams for the same span', () => {
    const run = (other: string) => () =>
      new TestScheduler().run(({ cold, expectObservable }) => {
        expectObservable(interval(2), '^----!').toEqual(cold(other, [0, 1, 2]));
      });
    expect(run('--0-1-2')).not.toThrow();
    expect(run('--0-2')).toThrow('do not match');
  });

  test('can be stepped by hand, hot streams and timers alike', () => {
    const scheduler = new TestScheduler();
    scheduler.run(({ hot }) => {
      const [letters, ticks] = [record(hot('-a-b')), record(timer(3))];
      scheduler.advanceBy(2);
      expect([letters.values, ticks.values]).toEqual([['a'], []]);
    });
  });

  test('returns the result, and restores real time even after a failure', () => {
    const host = currentClock();
    const scheduler = new TestScheduler();
    expect(scheduler.run(({ time }) => time(' --| '))).toBe(2);
    expect(() => scheduler.run(({ expectObservable }) => expectObservable(NEVER).toBe('|'))).toThrow();
    expect(currentClock()).toBe(host);
    expect([TestScheduler.frameTimeFactor, scheduler.maxFrames]).toEqual([10, 750]);
  });

  test('throws what a task throws, and an error that nothing handles', () => {
    const fail = () => {
      throw new Error('broken');
    };
    expect(() => new TestScheduler().run(() => asyncScheduler.schedule(fail, 5))).toThrow('broken');
    expect(() => new TestScheduler().run(() => of(1).subscribe(fail))).toThrow('broken');
    expect(() =>
      new TestScheduler().run(({ cold }) => cold('-#', {}, new Error('lost')).subscribe()),
    ).toThrow('lost');
  });

  test("calls config's handlers in virtual time", () => {
    config.onUnhandledError = vi.fn();
    config.onStoppedNotification = vi.fn();
    new TestScheduler().run(() => {
      throwError(() => 'lost').subscribe();
      new Observable((subscriber) => {
        subscriber.complete();
        subscriber.next(1);
      }).subscribe();
      expect(config.onUnhandledError).not.toHaveBeenCalled();
    });
    expect(config.onUnhandledError).toHaveBeenCalledExactlyOnceWith('lost');
    expect(config.onStoppedNotification).toHaveBeenCalledOnce();
  });

  test('stops an endless stream with an error, at the default limit', () => {
    expect(() => new TestScheduler().run(() => interval(1).subscribe())).toThrow('End the endless source');
  });

  test('names a wrong argument', () => {
    const scheduler = new TestScheduler();
    expect(() => scheduler.expectObservable(undefined as never)).toThrow('expectObservable: the source');
    expect(() => scheduler.expectSubscriptions(NEVER as never)).toThrow('expectSubscriptions: the logs');
    expect(() => new TestScheduler(1 as never)).toThrow('assertDeepEqual');
  });

  test('compares by itself when it is given null', () => {
    const expecting = (marbles: string) => () =>
      new TestScheduler(null).run(({ cold, expectObservable }) => expectObservable(cold('a|')).toBe(marbles));
    expect(expecting('a|')).not.toThrow();
    expect(expecting('b|')).toThrow();
  });
});

test('outside run, a frame is 10 ms and flush stops at 750', () => {
  const scheduler = new TestScheduler();
  scheduler
    .expectObservable(interval(scheduler.createTime('---|') * 10, scheduler))
    .toBe(`${'-'.repeat(30)}0${'-'.repeat(29)}1`, [0, 1]);
  scheduler.flush();
  expect(scheduler.frame).toBe(600);
});

describe('runAsync', () => {
  test('lets promise chains settle before time moves', async () => {
    await new TestScheduler().runAsync(({ expectObservable, sleep }) => {
      async function* letters() {
        for (let step = 0; step < 100; step++) await Promise.resolve();
        yield 'a';
        await sleep(3);
        yield 'b';
      }
      expectObservable(from(letters())).toBe('a--(b|)');
    });
  });

  test('moves time while the callback waits, under fake timers too', async () => {
    vi.useFakeTimers();
    const scheduler = new TestScheduler();
    const result = await scheduler.runAsync(async ({ hot, flush }) => {
      await firstValueFrom(timer(1000));
      const recording = record(hot('-a|'));
      await flush();
      return String(recording);
    });
    expect(result).toBe('a@1001 |@1002');
  });

  test('rejects on a mismatch, a rejection, a wait that cannot end and an endless stream', async () => {
    const host = currentClock();
    const limited = Object.assign(new TestScheduler(), { maxTasks: 50 });
    await expect(
      new TestScheduler().runAsync(({ expectObservable }) => expectObservable(NEVER).toBe('|')),
    ).rejects.toThrow('do not match');
    await expect(new TestScheduler().runAsync(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
    await expect(new TestScheduler().runAsync(() => firstValueFrom(NEVER))).rejects.toThrow('still waiting');
    await expect(limited.runAsync(() => interval(1).subscribe())).rejects.toThrow('endless');
    expect(currentClock()).toBe(host);
  });

  test('refuses to overlap another run', async () => {
    const first = new TestScheduler().runAsync(({ sleep }) => sleep(1));
    await expect(new TestScheduler().runAsync(() => {})).rejects.toThrow('another run is in progress');
    await first;
  });
});

test('assertNoLeaks lists open subscriptions and timers, but not marbles that are yet to play', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, hot }) => {
    hot('9ms a');
    const open = [cold('9ms a').subscribe(), scheduler.track(interval(4), 'ticks').subscribe()];
    scheduler.advanceBy(5);
    expect(() => scheduler.assertNoLeaks()).toThrow(
      [
        'Left open at frame 5:',
        "  a subscription to cold('9ms a'), since frame 0",
        '  a subscription to ticks, since frame 0',
        '  a timer, due at frame 8',
      ].join('\n'),
    );
    for (const subscription of open) subscription.unsubscribe();
    scheduler.assertNoLeaks();
  });
});
