import { describe, expect, it, vi } from 'vitest';
import { BackpressureError, config, from, Observable, of, Subject } from '../index';
import { END, settle, thrower, useFakeHost } from '../test/probe';

useFakeHost();

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function counted() {
  const state = { pulled: 0, closed: false };
  const source = from(
    (function* () {
      try {
        for (;;) yield state.pulled++;
      } finally {
        state.closed = true;
      }
    })(),
  );
  return { state, source };
}

describe('for await', () => {
  it('pulls one value at a time, and unsubscribes on leaving', async () => {
    const { state, source } = counted();
    for await (const value of source) {
      await settle();
      expect(state.pulled).toBe(value + 1);
      if (value === 3) break;
    }
    expect(state).toEqual({ pulled: 4, closed: true });
  });

  it('queues what cannot wait, and throws the error after it', async () => {
    const seen = [];
    const burst = new Observable((subscriber) => {
      [1, 2, 3].forEach((n) => subscriber.next(n));
      subscriber.error('bad');
    });
    await expect(async () => {
      for await (const value of burst) seen.push(value);
    }).rejects.toBe('bad');
    expect(seen).toEqual([1, 2, 3]);
  });

  it('answers overlapping requests in order', async () => {
    const iterator = of(1, 2)[Symbol.asyncIterator]();
    const results = await Promise.all([iterator.next(), iterator.next(), iterator.next(), iterator.next()]);
    expect(results.map(({ done, value }) => (done ? END : value))).toEqual([1, 2, END, END]);
  });

  it('subscribes at the first request, and ends a pending one on return()', async () => {
    const subject = new Subject();
    const iterator = subject[Symbol.asyncIterator]();
    expect(subject.observed).toBe(false);
    const pending = iterator.next();
    expect(subject.observed).toBe(true);
    await iterator.return();
    expect(subject.observed).toBe(false);
    expect((await pending).done).toBe(true);
  });

  it('fails when its queue overflows', async () => {
    config.queueLimit = 2;
    const subject = new Subject();
    const iterator = subject[Symbol.asyncIterator]();
    void iterator.next();
    [1, 2, 3, 4].forEach((n) => subject.next(n));
    await expect(iterator.next()).rejects.toThrow(BackpressureError);
    expect(subject.observed).toBe(false);
  });
});

describe('forEach', () => {
  it('visits synchronous values synchronously', async () => {
    const seen = [];
    const done = of(1, 2).forEach((value) => seen.push(value));
    expect(seen).toEqual([1, 2]);
    await expect(done).resolves.toBeUndefined();
  });

  it('pulls a value when the last visit has settled', async () => {
    const { state, source } = counted();
    void source.forEach(() => sleep(10));
    await vi.advanceTimersByTimeAsync(25);
    expect(state.pulled).toBe(3);
  });

  it.each([
    ['throws', thrower('bad')],
    ['rejects', () => Promise.reject('bad')],
  ])('stops when a visit %s', async (_, visit) => {
    const { state, source } = counted();
    await expect(source.forEach(visit)).rejects.toBe('bad');
    expect(state).toEqual({ pulled: 1, closed: true });
  });

  it('never overlaps visits, nor settles during one, when a visit feeds the source', async () => {
    const log = [];
    const subject = new Subject();
    void subject
      .forEach(async (value) => {
        log.push(`start ${value}`);
        if (value === 1) subject.next(2);
        else subject.complete();
        await sleep(10);
        log.push(`end ${value}`);
      })
      .then(() => log.push(END));
    subject.next(1);
    await vi.runAllTimersAsync();
    expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2', END]);
  });

  it('rejects on abort, and visits nothing that still waited', async () => {
    const controller = new AbortController();
    const subject = new Subject();
    const visit = vi.fn(() => sleep(10));
    const done = subject.forEach(visit, { signal: controller.signal });
    subject.next(1);
    subject.next(2);
    subject.complete();
    controller.abort('enough');
    await expect(done).rejects.toBe('enough');
    await vi.runAllTimersAsync();
    expect(visit).toHaveBeenCalledOnce();
  });
});
