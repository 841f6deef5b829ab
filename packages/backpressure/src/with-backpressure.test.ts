import { BackpressureError, config, of, range, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { withBackpressure } from './with-backpressure';
import { BackpressureStrategy } from './backpressure-strategy';
import { itEndsCleanly, itRejects } from './test/common-cases';
import { inVirtualTime, play, timed } from './test/virtual-time';

describe('withBackpressure', () => {
  const strategies = Object.values(BackpressureStrategy);
  const fail = (): never => {
    throw 'boom';
  };

  it('discards the new value when full, with Drop', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'drop', bufferSize: 2 }), { busyFor: 100 }),
    ).toBe('a@0 b@100 |@200');
  });

  it('discards what a source sends during its pause, with Buffer', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'buffer', bufferSize: 2 }), { busyFor: 100 }),
    ).toBe('a@0 b@100 |@200');
  });

  it('discards the oldest waiting value, with Sliding', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'sliding', bufferSize: 3 }), { busyFor: 100 }),
    ).toBe('a@0 c@100 d@200 |@300');
  });

  it('keeps the newest value even at size 1, with Sliding', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'sliding', bufferSize: 1 }), { busyFor: 100 }),
    ).toBe('a@0 d@100 |@200');
  });

  it('completes from a full buffer of size 1, with Drop', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'drop', bufferSize: 1 }), { busyFor: 100 }),
    ).toBe('a@0 |@100');
  });

  it('fails at once on overflow, with Error', () => {
    expect(
      play('a@0 b@1 c@2 d@3 |@4', withBackpressure({ strategy: 'error', bufferSize: 2 }), { busyFor: 100 }),
    ).toBe('a@0 #@2');
  });

  it('lets an error of the source follow the values that wait', () => {
    expect(play('a@0 b@1 #@2', withBackpressure({ strategy: 'drop', bufferSize: 2 }), { busyFor: 100 })).toBe(
      'a@0 b@100 #@200',
    );
  });

  it.each([
    ['drop', [0], 0, 3],
    ['buffer', [0, 1, 2], 2, 1],
    ['sliding', [0, 2, 3], 2, 1],
  ] as const)('applies %s to what arrives during pause()', (strategy, seen, held, dropped) => {
    const source = new Subject<number>();
    const stream = source.pipe(withBackpressure({ strategy, bufferSize: 2 }));
    const recording = record(stream);
    source.next(0);
    stream.pause();
    for (const value of [1, 2, 3]) source.next(value);
    expect([stream.isPaused(), stream.getBufferSize()]).toEqual([true, held]);
    stream.resume();
    expect([stream.isPaused(), stream.getBufferSize()]).toEqual([false, 0]);
    expect(recording.values).toEqual(seen);
    expect(stream.getStats()).toEqual({ received: 4, delivered: seen.length, dropped, peak: held || 1 });
  });

  it('fails on what arrives during pause(), with Error', () => {
    const stream = of(1).pipe(withBackpressure({ strategy: 'error' }));
    stream.pause();
    expect(record(stream).error).toStrictEqual(new BackpressureError('Backpressure limit exceeded'));
  });

  it.each([
    ['drop', 5000],
    ['sliding', 5000],
    ['buffer', 1000],
    ['error', 1001],
  ] as const)('with %s and a stuck consumer, takes %i of 5000 values', (strategy, pulled) => {
    const source = countingSource(5000);
    record(source.pipe(withBackpressure({ strategy })), { paused: true });
    expect(source.pulled).toBe(pulled);
  });

  it.each(strategies)(
    'loses nothing to a synchronous subscriber that feeds values back, with %s',
    (strategy) => {
      const source = new Subject<number>();
      const stream = source.pipe(withBackpressure({ strategy, bufferSize: 1 }));
      stream.subscribe((value) => value < 100_000 && source.next(value + 1));
      source.next(1);
      expect(stream.getStats()).toEqual({ received: 100_000, delivered: 100_000, dropped: 0, peak: 1 });
    },
  );

  it('controls all its subscriptions, and reports the fullest', () => {
    const source = new Subject<number>();
    const stream = source.pipe(withBackpressure({ strategy: 'buffer' }));
    const first = record(stream);
    stream.pause();
    source.next(1);
    const second = record(stream);
    source.next(2);
    expect(stream.getBufferSize()).toBe(2);
    stream.resume();
    expect([first.values, second.values]).toEqual([[1, 2], [2]]);
  });

  it('gives each source that it is applied to controls of its own', () => {
    const operator = withBackpressure({ strategy: 'drop' });
    of(1).pipe(operator).pause();
    expect(record(of(2).pipe(operator)).values).toEqual([2]);
  });

  it('waits for the promise of an async subscriber, and completes after the last', async () => {
    const log: string[] = [];
    await new TestScheduler().runAsync(({ sleep }) => {
      const stream = range(1, 3).pipe(withBackpressure({ strategy: 'buffer', bufferSize: 2 }));
      stream.subscribe({
        async next(value) {
          log.push(`start ${value}`);
          await sleep(10);
          log.push(`end ${value}`);
        },
        complete: () => log.push('complete'),
      });
      expect(stream.getBufferSize()).toBe(2);
    });
    expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2', 'start 3', 'end 3', 'complete']);
  });

  it('frees the slot of a promise that rejects, and reports the rejection', async () => {
    const { onUnhandledError } = config;
    vi.useFakeTimers();
    onTestFinished(() => {
      vi.useRealTimers();
      config.onUnhandledError = onUnhandledError;
    });
    const reported: unknown[] = [];
    config.onUnhandledError = (error) => reported.push(error);
    of(1, 2)
      .pipe(withBackpressure({ strategy: 'buffer', bufferSize: 1 }))
      .subscribe((value) => Promise.reject(value));
    await vi.runAllTimersAsync();
    expect(reported).toEqual([1, 2]);
  });

  it.each([
    [undefined, 'a@150 b@150'],
    [40, 'a@120 b@120'],
  ])('asks the predicate again every %s ms while it holds values back', (recheckInterval, output) => {
    inVirtualTime((scheduler) => {
      const shouldApplyBackpressure = () => scheduler.now() < 110;
      const recording = record(
        timed('a@0 b@1').pipe(
          withBackpressure({ strategy: 'buffer', shouldApplyBackpressure, recheckInterval }),
        ),
      );
      scheduler.flush();
      expect(String(recording)).toBe(output);
    });
  });

  it('hands what still waits to onDrop on unsubscription, and stops rechecking', () => {
    inVirtualTime(() => {
      const dropped: number[] = [];
      const onDrop = (value: number) => dropped.push(value);
      of(1, 2)
        .pipe(withBackpressure({ strategy: 'buffer', shouldApplyBackpressure: () => true, onDrop }))
        .subscribe()
        .unsubscribe();
      expect(dropped).toEqual([1, 2]);
    });
  });

  it.each([
    ['the predicate', { shouldApplyBackpressure: fail }],
    ['onDrop', { shouldApplyBackpressure: () => true, onDrop: fail }],
  ])('fails, and stops its source, when %s throws', (_, options) => {
    const source = countingSource();
    expect(record(source.pipe(withBackpressure({ strategy: 'drop', ...options }))).error).toBe('boom');
    expect([source.pulled, source.active]).toEqual([1, 0]);
  });

  it('fails at the queue limit when its own size is larger', () => {
    const { queueLimit } = config;
    onTestFinished(() => void (config.queueLimit = queueLimit));
    config.queueLimit = 10;

    const stream = range(0, Infinity).pipe(withBackpressure({ strategy: 'drop', bufferSize: Infinity }));
    expect(record(stream, { paused: true }).error).toBeInstanceOf(BackpressureError);
    expect(stream.getStats()).toEqual({ received: 11, delivered: 0, dropped: 11, peak: 10 });
  });

  it.each(strategies)('accounts for every value and keeps their order, with %s', (strategy) => {
    const actions = fc.array(
      fc.constantFrom('send', 'send', 'send', 'pull', 'free', 'pause', 'resume', 'flip', 'wait'),
      { size: 'medium' },
    );
    const property = fc.property(actions, fc.integer({ min: 1, max: 4 }), (actions, bufferSize) => {
      inVirtualTime((scheduler) => {
        const source = new Subject<number>();
        const dropped: number[] = [];
        let shut = false;
        let sent = 0;
        const stream = source.pipe(
          withBackpressure({
            strategy,
            bufferSize,
            shouldApplyBackpressure: () => shut,
            onDrop: (value) => dropped.push(value),
          }),
        );
        const consumer = record(stream);
        const perform = {
          send: () => consumer.closed || source.next(sent++),
          pull: () => consumer.pull(),
          free: () => consumer.resume(),
          pause: stream.pause,
          resume: stream.resume,
          flip: () => (shut = !shut),
          wait: () => scheduler.advanceBy(50),
        };
        for (const action of actions) {
          perform[action]();
          const size = stream.getBufferSize();
          const waiting = sent - consumer.values.length - dropped.length;
          expect(stream.getStats()).toMatchObject({
            received: sent,
            delivered: consumer.values.length,
            dropped: dropped.length,
          });
          // The size also counts the value being processed, if there is one.
          expect([waiting, waiting + 1]).toContain(size);
          expect(size).toBeLessThanOrEqual(strategy === 'sliding' ? Math.max(2, bufferSize) : bufferSize);
        }
        shut = false;
        source.complete();
        stream.resume();
        consumer.resume();
        const ascending = (values: number[]) => values.toSorted((a, b) => a - b);
        expect(consumer.closed).toBe(true);
        expect(consumer.values).toEqual(ascending(consumer.values));
        expect(ascending([...consumer.values, ...dropped])).toEqual([...Array(sent).keys()]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  describe.each(strategies)('with %s', (strategy) => itEndsCleanly(withBackpressure({ strategy })));

  itRejects(
    ['withBackpressure: options', TypeError, () => withBackpressure(undefined as never)],
    ['withBackpressure: strategy', RangeError, () => withBackpressure({ strategy: 'latest' as never })],
    ['withBackpressure: bufferSize', RangeError, () => withBackpressure({ strategy: 'drop', bufferSize: 0 })],
    ['withBackpressure: onDrop', TypeError, () => withBackpressure({ strategy: 'drop', onDrop: 5 as never })],
    [
      'withBackpressure: shouldApplyBackpressure',
      TypeError,
      () => withBackpressure({ strategy: 'drop', shouldApplyBackpressure: true as never }),
    ],
    [
      'withBackpressure: recheckInterval',
      RangeError,
      () => withBackpressure({ strategy: 'drop', recheckInterval: 0 }),
    ],
  );
});
