import { describe, expect, it, vi } from 'vitest';
import { fromEventPattern } from '../index';
import { probe } from '../test/probe';

describe('fromEventPattern', () => {
  it('packs arguments, and removes with the listener and the token', () => {
    const [add, remove] = [vi.fn(() => 'token'), vi.fn()];
    const { events, flow } = probe(fromEventPattern(add, remove));
    const [listener] = add.mock.calls[0];
    for (const values of [[], [1], [1, 2]]) listener(...values);
    flow.unsubscribe();
    expect(events).toEqual([[], 1, [1, 2]]);
    expect(remove).toHaveBeenCalledExactlyOnceWith(listener, 'token');
  });

  it('emits what the selector makes', () => {
    expect(
      probe(
        fromEventPattern(
          (listener) => listener(1, 2),
          undefined,
          (a, b) => a + b,
        ),
      ).events,
    ).toEqual([3]);
  });
});
