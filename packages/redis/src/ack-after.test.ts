import { config, EMPTY, from, lastValueFrom, Observable, of, Subject, throwError } from '@millrace/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ackAfter } from './ack-after';
import { nextTurn } from './waiting';

/** Work that logs how it is settled. */
function setUp() {
  const log = [];
  const work = (n) => ({
    n,
    ack: async () => void log.push(`ack ${n}`),
    nack: async () => void log.push(`nack ${n}`),
  });
  const observer = {
    next: (value) => log.push(value),
    error: (error) => log.push(`error ${error.message}`),
    complete: () => log.push('complete'),
  };
  return { log, work, observer };
}

/** A handler whose calls the test finishes. */
function manual() {
  const calls = [];
  return { calls, handler: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
}

const until = (check) => vi.waitFor(check, { interval: 1, timeout: 30_000 });

it.each([
  ['a value', (n) => n],
  ['a promise', async (n) => n],
  ['a stream', (n) => of(0, n)],
])('acknowledges and then emits, for a handler that returns %s', async (_, result) => {
  const { log, work, observer } = setUp();
  await of(work(1), work(2))
    .pipe(ackAfter(({ n }) => result(n)))
    .forEach(observer.next);
  expect(log).toEqual(['ack 1', 1, 'ack 2', 2]);
});

it.each([
  ['throws', () => JSON.parse('')],
  ['rejects', () => Promise.reject(new SyntaxError())],
  ['returns a stream that fails', () => throwError(() => new SyntaxError())],
])('nacks, tells onError and goes on, when the handler %s', async (_, fail) => {
  const { log, work, observer } = setUp();
  const onError = vi.fn();
  const first = work(1);
  await of(first, work(2))
    .pipe(ackAfter(({ n }) => (n === 1 ? fail() : n), { onError }))
    .forEach(observer.next);
  expect(log).toEqual(['nack 1', 'ack 2', 2]);
  expect(onError.mock.calls).toEqual([[expect.any(SyntaxError), first]]);
});

it('logs a failure that nobody asked for', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  await of(setUp().work(1))
    .pipe(ackAfter(() => Promise.reject('no')))
    .forEach(() => {});
  expect(logged.mock.calls).toEqual([['ackAfter: the handler failed:', 'no']]);
});

it('fails when onError throws, and reports what it throws after that', async () => {
  const { log, work, observer } = setUp();
  config.onUnhandledError = (error) => log.push(`unhandled ${error.message}`);
  onTestFinished(() => void (config.onUnhandledError = null));
  const onError = (_, { n }) => {
    throw new Error(n);
  };
  of(work(1), work(2), work(3))
    .pipe(ackAfter(() => Promise.reject(), { concurrency: 2, onError }))
    .subscribe(observer);
  await until(() => expect(log).toContain('unhandled 2'));
  expect(log).toEqual(['nack 1', 'error 1', 'nack 2', 'unhandled 2']);
});

it('takes no more from its source than it can run, and starts nothing while it is paused', async () => {
  const { work } = setUp();
  const { calls, handler } = manual();
  let taken = 0;
  function* endless() {
    for (;;) yield work(++taken);
  }
  const stream = from(endless()).pipe(ackAfter(handler, { concurrency: '3' }));
  const results = stream[Symbol.asyncIterator]();
  const first = results.next();
  await until(() => expect(calls).toHaveLength(3));
  await nextTurn();
  calls[1].resolve('b');
  calls[0].resolve('a');
  expect((await first).value).toBe('b');
  await nextTurn();
  expect([taken, calls.length]).toEqual([3, 3]);
  expect((await results.next()).value).toBe('a');
  await results.return();
});

it('takes up to 16 ahead for handlers that finish at once', async () => {
  const { work } = setUp();
  let taken = 0;
  let lead = 0;
  function* many() {
    while (taken < 5000) yield work(++taken);
  }
  await lastValueFrom(from(many()).pipe(ackAfter(({ n }) => (lead = Math.max(lead, taken - n)))));
  expect(lead).toBeGreaterThan(1);
  expect(lead).toBeLessThanOrEqual(16);
});

it('settles what is running after unsubscription, and starts nothing more', async () => {
  const { log, work, observer } = setUp();
  const { calls, handler } = manual();
  const source = new Subject();
  const subscription = source.pipe(ackAfter(handler)).subscribe(observer);
  for (const n of [1, 2]) source.next(work(n));
  subscription.unsubscribe();
  calls[0].resolve();
  await nextTurn();
  expect([log, calls.length]).toEqual([['ack 1'], 1]);
});

it("finishes its work before its source's error", async () => {
  const { log, work, observer } = setUp();
  const source = new Observable((subscriber) => {
    for (const n of [1, 2]) subscriber.next(work(n));
    subscriber.error(new Error('gone'));
  });
  source.pipe(ackAfter(({ n }) => n)).subscribe(observer);
  await until(() => expect(log).toEqual(['ack 1', 1, 'ack 2', 2, 'error gone']));
});

it.each([
  ['resolve', 'complete'],
  ['reject', 'error lost'],
])('ends only when its acknowledgements %s', async (how, end) => {
  const { log, work, observer } = setUp();
  const { calls, handler: ack } = manual();
  of({ ...work(1), ack })
    .pipe(ackAfter(({ n }) => n))
    .subscribe(observer);
  await nextTurn();
  expect(log).toEqual([1]);
  calls[0][how](new Error('lost'));
  await nextTurn();
  expect(log).toEqual([1, end]);
});

it('completes with an empty source', () => {
  const { log, observer } = setUp();
  EMPTY.pipe(ackAfter(String)).subscribe(observer);
  expect(log).toEqual(['complete']);
});

it.each([null, { fields: {} }])('fails on %j, which is no delivery', async (value) => {
  await expect(lastValueFrom(of(value).pipe(ackAfter(String)))).rejects.toThrow(
    'ackAfter: each value must be a delivery, with ack and nack',
  );
});

it.each([
  [[undefined], 'handler must be a function'],
  [[String, 16], 'options must be an object, but got 16'],
  [[String, { concurrency: 0 }], 'concurrency must be at least 1'],
  [[String, { onError: 'log' }], 'onError must be a function'],
])('rejects the arguments %j', (args, message) => {
  expect(() => ackAfter(...args)).toThrow(`ackAfter: ${message}`);
});
