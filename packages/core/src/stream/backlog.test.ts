import { describe, expect, it, vi } from 'vitest';
import { Backlog, BackpressureError, config, Flow } from '../index';
import { useFakeHost } from '../test/probe';

useFakeHost();

function filled(count, highWaterMark) {
  const source = new Flow();
  const fail = vi.fn();
  const backlog = new Backlog('zip', source, fail, highWaterMark);
  for (let value = 0; value < count; value++) backlog.push(value);
  return { source, fail, backlog };
}

describe('Backlog', () => {
  it('pauses its source at 128', () => {
    expect([filled(127).source.paused, filled(128).source.paused]).toEqual([false, true]);
  });

  it('resumes it at half, however far it was overfilled', () => {
    const { source, backlog } = filled(200);
    while (source.paused) {
      backlog.shift();
      backlog.regulate(true);
    }
    expect(backlog.size).toBe(64);
  });

  it('at a mark of 0, holds the source whenever the operator is busy', () => {
    const { source, backlog } = filled(0, 0);
    backlog.regulate(true);
    expect(source.paused).toBe(true);
    backlog.regulate(false);
    expect(source.paused).toBe(false);
  });

  it('fails beyond the queue limit, with the operator and the remedy', () => {
    config.queueLimit = 3;
    expect(filled(3, Infinity).fail).not.toHaveBeenCalled();
    const { fail, backlog } = filled(4, Infinity);
    expect(fail.mock.calls).toEqual([[expect.any(BackpressureError)]]);
    expect(fail.mock.calls[0][0].message).toMatch(/^zip: 3 values .* withBackpressure/);
    expect(backlog.size).toBe(0);
  });
});
