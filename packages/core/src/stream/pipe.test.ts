import { describe, expect, it } from 'vitest';
import { EMPTY, of, pipe } from '../index';
import { END, probe } from '../test/probe';

describe('pipe', () => {
  it('applies its steps from left to right', () => {
    expect(
      pipe(
        (n) => n + 1,
        (n) => n * 10,
      )(1),
    ).toBe(20);
    expect(of(1).pipe(probe, ({ events }) => events)).toEqual([1, END]);
  });

  it('changes nothing without steps', () => {
    expect(pipe()(7)).toBe(7);
    expect(EMPTY.pipe()).toBe(EMPTY);
  });

  it('rejects a step that is not a function', () => {
    expect(() => pipe(undefined)).toThrow(/^pipe: each step/);
    expect(() => EMPTY.pipe(EMPTY)).toThrow(/^pipe: each step/);
  });
});
