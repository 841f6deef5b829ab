import { describe, expect, it } from 'vitest';
import { range } from '../index';
import { END, pause, probe } from '../test/probe';

describe('range', () => {
  it.each([
    [[3], [0, 1, 2]],
    [
      [5, 2],
      [5, 6],
    ],
    [
      [0.5, 2],
      [0.5, 1.5],
    ],
    [[5, 0], []],
    [[5, -1], []],
  ])('of %j counts %j', (given, expected) => {
    expect(probe(range(...given)).events).toEqual([...expected, END]);
  });

  it('survives 100,000 pauses on a flat stack', () => {
    const { events, flow } = probe(range(100_000), pause);
    while (!flow.closed) flow.resume();
    expect(events).toHaveLength(100_001);
  });

  it('rejects NaN', () => {
    expect(() => range(0, NaN)).toThrow(/^range: count/);
  });
});
