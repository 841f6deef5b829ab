import { describe, expect, it, vi } from 'vitest';
import { fromCallable } from '../index';
import { END, pausedProbe, probe, thrower } from '../test/probe';

describe('fromCallable', () => {
  it('calls the function for each subscriber', () => {
    let calls = 48;
    const source = fromCallable(() => ++calls);
    expect([probe(source).events, probe(source).events]).toEqual([
      [49, END],
      [50, END],
    ]);
  });

  it('fails with what it throws', () => {
    expect(probe(fromCallable(thrower('e'))).events).toEqual([{ error: 'e' }]);
  });

  it('puts the call off during a pause', () => {
    const callable = vi.fn(() => 1);
    const { events, flow } = pausedProbe(fromCallable(callable));
    expect(callable).not.toHaveBeenCalled();
    flow.resume();
    expect(events).toEqual([1, END]);
  });
});
