import { describe, expect, it } from 'vitest';
import { defer } from '../index';
import { END, pause, probe, thrower } from '../test/probe';

describe('defer', () => {
  it('makes an input for each subscriber, and passes pauses to it', () => {
    let made = 0;
    const source = defer(() => [++made, 0]);
    expect([probe(source).events, probe(source, pause).events]).toEqual([[1, 0, END], [2]]);
  });

  it('fails if the factory throws or returns no input', () => {
    expect(probe(defer(thrower('e'))).events).toEqual([{ error: 'e' }]);
    expect(probe(defer(() => 7)).events).toEqual([{ error: expect.any(TypeError) }]);
  });
});
