import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, bindCallback, bindNodeCallback } from '../index';
import { END, probe, useFakeHost } from '../test/probe';

useFakeHost();

describe('bindCallback', () => {
  it.each([
    [[], undefined],
    [[1], 1],
    [
      [1, 2],
      [1, 2],
    ],
  ])('emits the results %j as %j', (results, expected) => {
    expect(probe(bindCallback((done) => done(...results))()).events).toEqual([expected, END]);
  });

  it('calls once, for the first subscriber, with its this and arguments', () => {
    const add = vi.fn(function (n, done) {
      setTimeout(done, 10, this.base + n);
    });
    const source = bindCallback(add).call({ base: 40 }, 2);
    expect(add).not.toHaveBeenCalled();
    const early = probe(source);
    vi.runAllTimers();
    expect([early.events, probe(source).events]).toEqual([
      [42, END],
      [42, END],
    ]);
    expect(add).toHaveBeenCalledOnce();
  });

  it('fails if the function throws, even after it has answered', () => {
    expect(
      probe(
        bindCallback((done) => {
          done(1);
          throw 'e';
        })(),
      ).events,
    ).toEqual([{ error: 'e' }]);
  });

  it('calls and answers on a scheduler', () => {
    const call = vi.fn((done) => done(1));
    const { events } = probe(bindCallback(call, asyncScheduler)());
    expect(call).not.toHaveBeenCalled();
    vi.runAllTimers();
    expect(events).toEqual([1, END]);
  });
});

describe('bindNodeCallback', () => {
  it.each([
    [
      [null, 1],
      [1, END],
    ],
    [
      [undefined, 1, 2],
      [[1, 2], END],
    ],
    [['e', 1], [{ error: 'e' }]],
    [[0], [{ error: 0 }]],
  ])('reads %j as error first', (results, expected) => {
    expect(probe(bindNodeCallback((done) => done(...results))()).events).toEqual(expected);
  });
});
