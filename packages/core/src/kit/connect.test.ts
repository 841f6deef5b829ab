import { describe, expect, it, vi } from 'vitest';
import {
  attachInput,
  attachWithTeardown,
  Flow,
  ForwardingSink,
  listen,
  Observable,
  operator,
  producer,
  Subject,
  throwError,
} from '../index';
import { Probe, probe } from '../test/probe';

describe('attachInput', () => {
  it('turns what is not an input into an error', () => {
    expect(probe(producer((sink) => attachInput(7, sink))).events).toEqual([
      { error: expect.any(TypeError) },
    ]);
  });

  it('does not start a source for a closed flow', () => {
    const produce = vi.fn();
    const sink = new Probe();
    sink.flow.unsubscribe();
    attachInput(new Observable(produce), sink);
    expect(produce).not.toHaveBeenCalled();
  });
});

describe('listen', () => {
  it.each([
    [[1], [1]],
    [throwError(() => 'e'), ['e']],
  ])('closes its own flow at the end (%#)', (input, expected) => {
    const seen = [];
    const output = new Flow();
    const flow = output.fork();
    listen(input, flow, { next: (value) => seen.push(value), error: (error) => seen.push(error) });
    expect([seen, flow.closed, output.closed]).toEqual([expected, true, false]);
  });
});

describe('attachWithTeardown', () => {
  it('runs the teardown after even those that an operator above adds later', () => {
    const log = [];
    class LateSink extends ForwardingSink {
      next() {
        this.flow.add(() => log.push('late'));
      }
    }
    const subject = new Subject();
    const source = subject.pipe(operator((downstream) => new LateSink(downstream)));
    const { flow } = probe(producer((sink) => attachWithTeardown(source, sink, () => log.push('last'))));
    subject.next(1);
    flow.unsubscribe();
    expect(log).toEqual(['late', 'last']);
  });
});
