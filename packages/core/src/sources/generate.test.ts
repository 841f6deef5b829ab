import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, generate } from '../index';
import { END, leaveAfter, probe, thrower, useFakeHost } from '../test/probe';

useFakeHost();

const loop = [1, (n) => n < 5, (n) => n * 2];

describe('generate', () => {
  it.each([
    [[], [1, 2, 4]],
    [[String], ['1', '2', '4']],
    [[asyncScheduler], [1, 2, 4]],
    [
      [String, asyncScheduler],
      ['1', '2', '4'],
    ],
  ])('takes its parts as arguments (%#)', (rest, expected) => {
    const { events } = probe(generate(...loop, ...rest));
    expect(events.length === 0).toBe(rest.includes(asyncScheduler));
    vi.runAllTimers();
    expect(events).toEqual([...expected, END]);
  });

  it('is endless without a condition, and computes no state ahead', () => {
    const iterate = vi.fn((n) => n + 1);
    expect(probe(generate({ initialState: 0, iterate }), leaveAfter(3)).events).toEqual([0, 1, 2]);
    expect(iterate).toHaveBeenCalledTimes(2);
  });

  it.each(['condition', 'iterate', 'resultSelector'])(
    'fails when %s throws, or is not a function',
    (part) => {
      const options = { initialState: 0, iterate: (n) => n };
      expect(probe(generate({ ...options, [part]: thrower('e') })).events.at(-1)).toEqual({ error: 'e' });
      expect(() => generate({ ...options, [part]: 1 })).toThrow(`generate: ${part} must be`);
    },
  );
});
