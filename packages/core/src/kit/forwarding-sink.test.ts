import { describe, expect, it, vi } from 'vitest';
import {
  EMPTY,
  ForwardingSink,
  NEVER,
  of,
  operator,
  producer,
  range,
  stageOf,
  Subject,
  throwError,
} from '../index';
import { END, pausedProbe, probe } from '../test/probe';

class FirstSink extends ForwardingSink {
  next(value) {
    this.finishNow(value);
  }
}

class CountSink extends ForwardingSink {
  count = 0;
  next() {
    this.count++;
  }
  complete() {
    this.finishWith(this.count);
  }
}

const first = operator((downstream) => new FirstSink(downstream));
const count = operator((downstream) => new CountSink(downstream, downstream.flow.fork()));

describe('ForwardingSink', () => {
  it('forwards the end, and stops its source by ending', () => {
    expect(probe(first(EMPTY)).events).toEqual([END]);
    expect(probe(first(throwError(() => 'e'))).events).toEqual([{ error: 'e' }]);
    expect(probe(first(range(0, Infinity))).events).toEqual([0, END]);
  });

  it.each(['next', 'error', 'complete'])('ignores %s fed back during its last value', (method) => {
    const subject = new Subject();
    const { events } = probe(first(subject), () => subject[method](2));
    subject.next(1);
    expect(events).toEqual([1, END]);
  });

  it('holds a result for a paused consumer, but lets the source go', () => {
    const teardown = vi.fn();
    const { events, flow } = pausedProbe(
      count(
        producer((sink) => {
          sink.flow.add(teardown);
          of(1, 2).attach(sink);
        }),
      ),
    );
    expect(events).toEqual([]);
    expect(teardown).toHaveBeenCalledOnce();
    flow.resume();
    expect(events).toEqual([2, END]);
  });
});

describe('stageOf', () => {
  it('tells the step and source of an operator that described itself', () => {
    const described = operator((downstream) => new FirstSink(downstream), ['first']);
    expect(stageOf(described(NEVER))).toEqual({ source: NEVER, step: ['first'] });
    expect([first(NEVER), NEVER].map(stageOf)).toEqual([undefined, undefined]);
  });
});
