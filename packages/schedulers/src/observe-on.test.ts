import { asyncScheduler, BackpressureError, config, range, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { immediateScheduler, observeOn, queueScheduler, schedulerFrom } from './index';

describe('observeOn', () => {
  it.each([
    ['-a-b-|', 2, '---a-b-|'],
    ['-a-b#', { delay: 2 }, '---a-b#'],
    ['-a-b#', { delay: 2, delayError: false }, '---a#'],
    ['|', 1, '-|'],
    ['-', 1, '-'],
  ])('turns %s, given %j, into %s', (source, options, expected) => {
    new TestScheduler().run(({ cold, expectObservable }) => {
      expectObservable(cold(source).pipe(observeOn(asyncScheduler, options))).toBe(expected);
    });
  });

  it('lets the source go when it ends, and cancels its tasks on unsubscription', () => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('ab|');
      expectObservable(source.pipe(observeOn(asyncScheduler, 5)), '^-----!').toBe('-----a');
      expectSubscriptions(source.subscriptions).toBe('^-!');
    });
  });

  it.each([
    [undefined, 128],
    [4, 4],
    [1, 1],
  ])('with a bufferSize of %s reads %i ahead, and loses nothing', (bufferSize, ahead) => {
    const scheduler = new VirtualTimeScheduler();
    const source = countingSource(1000);
    const { values } = record(source.pipe(observeOn(scheduler, { bufferSize })));
    expect(source.pulled).toBe(ahead);
    scheduler.flush();
    expect(values).toEqual([...Array(1000).keys()]);
  });

  it('holds values and the end for a paused consumer, and goes on in a task', () => {
    const scheduler = new VirtualTimeScheduler();
    const result = record(range(3).pipe(observeOn(scheduler)), { paused: true });
    scheduler.flush();
    result.pull(2);
    expect(result.values).toEqual([]);
    scheduler.flush();
    expect([result.values, result.completed]).toEqual([[0, 1], false]);
    result.resume();
    scheduler.flush();
    expect([result.values, result.completed]).toEqual([[0, 1, 2], true]);
  });

  it.each([immediateScheduler, queueScheduler])(
    'keeps the stack flat on a synchronous scheduler (%#)',
    (scheduler) => {
      const result = record(range(100_000).pipe(observeOn(scheduler, { bufferSize: 1 })), { paused: true });
      for (let pulls = 0; pulls < 5; pulls++) result.pull();
      expect(result.values).toHaveLength(5);
      result.resume();
      expect([result.values.length, result.completed]).toEqual([100_000, true]);
    },
  );

  it('fails when a source that cannot wait overruns the queue limit', () => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 2;
    const subject = new Subject();
    const result = record(subject.pipe(observeOn(schedulerFrom(() => {}))));
    [1, 2, 3].forEach((n) => subject.next(n));
    expect([result.error, subject.observed]).toEqual([expect.any(BackpressureError), false]);
  });

  it('queues what is fed back on the queue scheduler, and goes through a spy on it', () => {
    const subject = new Subject();
    const log = [];
    subject.pipe(observeOn(queueScheduler)).subscribe((n) => {
      if (n === 1) subject.next(2);
      log.push(n);
    });
    subject.next(1);
    const schedule = vi.spyOn(queueScheduler, 'schedule');
    subject.next(3);
    expect([log, schedule.mock.calls.length]).toEqual([[1, 2, 3], 1]);
  });

  it.each([
    ['scheduler', () => observeOn()],
    ['delay', () => observeOn(asyncScheduler, NaN)],
    ['delayError', () => observeOn(asyncScheduler, { delayError: 'no' })],
    ['bufferSize', () => observeOn(asyncScheduler, { bufferSize: 0 })],
  ])('rejects a wrong %s', (name, call) => {
    expect(call).toThrow(`observeOn: ${name} must be`);
  });
});
