import { describe, expect, it } from 'vitest';
import { throttleFirst } from './throttle-first';
import { itEndsCleanly, itNeverPausesItsSource, itRejects } from './test/common-cases';
import { BURSTS, play } from './test/virtual-time';

describe('throttleFirst', () => {
  it('emits the first value of each window', () => {
    expect(play(BURSTS, throttleFirst(1000))).toBe('A1@100 B1@1300 C1@3900 C2@5900 |@5900');
  });

  itEndsCleanly(throttleFirst(100));
  itNeverPausesItsSource(throttleFirst(100));

  itRejects(['throttleFirst: duration', RangeError, () => throttleFirst(NaN)]);
});
