import { describe, expect, it, vi } from 'vitest';
import { intervalRange } from '../index';
import { END, probe, useFakeHost } from '../test/probe';

useFakeHost();

describe('intervalRange', () => {
  it('counts on time, and completes with the last value', () => {
    const { events, times } = probe(intervalRange(1, 3, 10, 100));
    vi.runAllTimers();
    expect([events, times]).toEqual([
      [1, 2, 3, END],
      [10, 110, 210, 210],
    ]);
  });

  it('completes at once with a count of 0', () => {
    expect(probe(intervalRange(1, 0, 10, 100)).events).toEqual([END]);
  });

  it('rejects a negative count or period', () => {
    expect(() => intervalRange(1, -1, 0, 1)).toThrow(/^intervalRange: count/);
    expect(() => intervalRange(1, 1, 0, -1)).toThrow(/^intervalRange: period/);
  });
});
