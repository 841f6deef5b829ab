import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, from, fromArgument, NEVER } from '../index';
import {
  END,
  leaveAfter,
  pause,
  pausedProbe,
  Probe,
  probe,
  settle,
  thrower,
  useFakeHost,
} from '../test/probe';

const reported = useFakeHost();

const webStream = (values) =>
  new ReadableStream({
    start(controller) {
      values.forEach((value) => controller.enqueue(value));
      controller.close();
    },
  });

describe.each([
  ['an array', () => ['a', 'b', 'c']],
  ['a string', () => 'abc'],
  ['an array-like', () => ({ length: 3, 0: 'a', 1: 'b', 2: 'c' })],
  ['a set', () => new Set('abc')],
  [
    'a generator',
    function* () {
      yield* 'abc';
    },
  ],
  [
    'an async generator',
    async function* () {
      yield* 'abc';
    },
  ],
  ['a web stream', () => webStream([...'abc'])],
  ['a Node stream', () => Readable.from([...'abc'])],
])('from %s', (_, input) => {
  it('emits every value, and completes', async () => {
    const { events } = probe(from(input()));
    await settle();
    expect(events).toEqual(['a', 'b', 'c', END]);
  });

  it('waits while its consumer is paused', async () => {
    const { events, flow } = probe(from(input()), pause);
    await settle();
    expect(events).toEqual(['a']);
    flow.resume();
    await settle();
    expect(events).toEqual(['a', 'b']);
  });

  it('stops when its consumer leaves', async () => {
    const { events } = probe(from(input()), leaveAfter(2));
    await settle();
    expect(events).toEqual(['a', 'b']);
  });

  it('takes turns on a scheduler', async () => {
    const { events } = probe(from(input(), asyncScheduler));
    expect(events).toEqual([]);
    await vi.runAllTimersAsync();
    expect(events).toEqual(['a', 'b', 'c', END]);
  });
});

describe('from an iterable', () => {
  const endless = (close) => ({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: close }) });

  it('calls return() once, whether it is left while running or while paused', () => {
    const close = vi.fn();
    probe(from(endless(close)), leaveAfter(2));
    expect(close).toHaveBeenCalledTimes(1);
    const { flow } = probe(from(endless(close)), pause);
    flow.resume();
    expect(close).toHaveBeenCalledTimes(1);
    flow.unsubscribe();
    expect(close).toHaveBeenCalledTimes(2);
  });

  it('reports a return() that throws', () => {
    probe(from(endless(thrower('bad'))), leaveAfter(1));
    expect(reported()).toEqual(['bad']);
  });

  it('closes a generator that unsubscribes its own consumer', () => {
    const sink = new Probe();
    const closed = vi.fn();
    from(
      (function* () {
        try {
          sink.flow.unsubscribe();
          yield 1;
        } finally {
          closed();
        }
      })(),
    ).attach(sink);
    expect([sink.events, closed.mock.calls.length]).toEqual([[], 1]);
  });
});

describe.each([Symbol.iterator, Symbol.asyncIterator])('from a broken %s', (key) => {
  it.each([
    ['cannot be opened', thrower(new TypeError('bad'))],
    ['throws', () => ({ next: thrower(new TypeError('bad')) })],
    ['gives no result', () => ({ next() {} })],
  ])('fails if it %s', async (_, open) => {
    const { events } = probe(from({ [key]: open }));
    await settle();
    expect(events).toEqual([{ error: expect.any(TypeError) }]);
  });
});

describe('leaving during a read', () => {
  it('calls return() on an async iterator at once', () => {
    const close = vi.fn();
    probe(
      from({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: close }) }),
    ).flow.unsubscribe();
    expect(close).toHaveBeenCalledOnce();
  });

  it('cancels and unlocks a web stream', async () => {
    const cancel = vi.fn();
    const stream = new ReadableStream({ cancel });
    probe(from(stream)).flow.unsubscribe();
    await settle();
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  it('destroys an idle Node stream', async () => {
    const stream = new PassThrough();
    const { flow } = probe(from(stream));
    await settle();
    flow.unsubscribe();
    await settle();
    expect(stream.destroyed).toBe(true);
  });
});

describe('from a stream that fails', () => {
  it('keeps the error of a Node stream that came before the first read', async () => {
    const error = new Error('bad');
    const stream = new PassThrough();
    const { events, flow } = pausedProbe(from(stream));
    stream.destroy(error);
    await settle();
    flow.resume();
    await settle();
    expect(events).toEqual([{ error }]);
  });

  it('passes on the error of a web stream, and unlocks it', async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error('bad') });
    const { events } = probe(from(stream));
    await settle();
    expect([events, stream.locked]).toEqual([[{ error: 'bad' }], false]);
  });
});

describe('from a promise', () => {
  it.each([
    ['a result', () => Promise.resolve(1), [1, END]],
    ['a rejection', () => Promise.reject('e'), [{ error: 'e' }]],
    ['a thenable that calls back twice', () => ({ then: (resolve) => [1, 2].forEach(resolve) }), [1, END]],
  ])('delivers %s later', async (_, promise, expected) => {
    const { events } = probe(from(promise()));
    expect(events).toEqual([]);
    await settle();
    expect(events).toEqual(expected);
  });

  it('holds the result during a pause, and drops it for a consumer that left', async () => {
    const [paused, gone] = [pausedProbe(from(Promise.resolve(1))), probe(from(Promise.resolve(1)))];
    gone.flow.unsubscribe();
    await settle();
    expect([paused.events, gone.events]).toEqual([[], []]);
    paused.flow.resume();
    expect(paused.events).toEqual([1, END]);
  });
});

describe('from an observable', () => {
  it('returns one of ours as it is', () => {
    expect(from(NEVER)).toBe(NEVER);
  });

  it('follows the interop key, and unsubscribes', () => {
    const unsubscribe = vi.fn();
    const foreign = {
      '@@observable': () => ({ subscribe: (observer) => (observer.next(1), { unsubscribe }) }),
    };
    expect(probe(from(foreign), leaveAfter(1)).events).toEqual([1]);
    expect(unsubscribe).toHaveBeenCalledOnce();
  });

  it('stops one of the platform with a signal', () => {
    const native = {
      [Symbol.toStringTag]: 'Observable',
      subscribe(observer, { signal }) {
        while (!signal.aborted) observer.next(1);
      },
    };
    expect(probe(from(native), leaveAfter(2)).events).toEqual([1, 1]);
  });
});

it.each([null, undefined, 7, {}, () => {}])('from rejects %s at the call', (input) => {
  expect(() => from(input)).toThrow(/^from: a stream input must be/);
});

it('fromArgument makes a stream, or names the operator and the argument', () => {
  expect(probe(fromArgument('gate', 'notifier', [1, 2])).events).toEqual([1, 2, END]);
  expect(() => fromArgument('gate', 'notifier', 7)).toThrow(
    new TypeError('gate: notifier must be an observable, promise, iterable or readable stream, but got 7'),
  );
  expect(() => fromArgument('gate', 'notifier', null, 'a stream or a date')).toThrow(
    'gate: notifier must be a stream or a date, but got null',
  );
});
