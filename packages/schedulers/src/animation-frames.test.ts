import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { animationFrames } from './index';

describe('animationFrames', () => {
  it('emits at each frame, with the time since the subscription', () => {
    new TestScheduler().run(({ animate, expectObservable }) => {
      animate('---x---x---x');
      expectObservable(animationFrames(), '-^-------!').toBe('---a---b', {
        a: { timestamp: 3, elapsed: 2 },
        b: { timestamp: 7, elapsed: 6 },
      });
    });
  });

  it.each([
    ['the host', undefined, { timestamp: 123, elapsed: expect.any(Number) }],
    [
      'a provider',
      {
        now: (
          (time) => () =>
            (time += 10)
        )(0),
      },
      { timestamp: 20, elapsed: 10 },
    ],
  ])('takes its time from %s, and cancels its last request', (_, provider, expected) => {
    const [request, cancel] = [vi.fn(() => request.mock.calls.length), vi.fn()];
    vi.stubGlobal('requestAnimationFrame', request);
    vi.stubGlobal('cancelAnimationFrame', cancel);
    const frames = record(animationFrames(provider));
    request.mock.calls[0][0](123);
    frames.unsubscribe();
    expect([frames.values, cancel.mock.calls]).toEqual([[expected], [[2]]]);
  });

  it('rejects a provider that cannot tell the time', () => {
    expect(() => animationFrames(16)).toThrow(/^animationFrames: timestampProvider/);
  });
});
