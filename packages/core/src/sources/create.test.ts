import { describe, expect, it, vi } from 'vitest';
import { create } from '../index';
import { probe, settle, useFakeHost } from '../test/probe';

useFakeHost();

describe('create', () => {
  it('turns a rejection into the error', async () => {
    const { events } = probe(create(() => Promise.reject('e')));
    await settle();
    expect(events).toEqual([{ error: 'e' }]);
  });

  it('runs a teardown, even one that is ready only after the consumer has left', async () => {
    const teardown = vi.fn();
    probe(create(() => teardown)).flow.unsubscribe();
    probe(create(async () => teardown)).flow.unsubscribe();
    await settle();
    expect(teardown).toHaveBeenCalledTimes(2);
  });
});
