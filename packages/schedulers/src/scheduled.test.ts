import { of } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { scheduled } from './index';

describe('scheduled', () => {
  it.each([[[1, 2]], [new Set([1, 2])], [of(1, 2)]])('emits only on the scheduler (%#)', (input) => {
    const scheduler = new VirtualTimeScheduler();
    const result = record(scheduled(input, scheduler));
    expect(result.values).toEqual([]);
    scheduler.flush();
    expect([result.values, result.completed]).toEqual([[1, 2], true]);
  });

  it('needs a scheduler', () => {
    expect(() => scheduled([1])).toThrow(/^scheduled: scheduler/);
  });
});
