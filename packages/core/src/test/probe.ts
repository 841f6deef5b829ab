import { afterEach, beforeEach, vi } from 'vitest';
import { config, Flow, type Observable, type Sink } from '../index';

/** Stands for completion in a probe's events. */
export const END = '|';

/** A consumer that logs its events, and throws if a source breaks the rules of sinks. */
export class Probe<T> implements Sink<T> {
  readonly flow = new Flow();
  readonly events: unknown[] = [];
  /** When each event came, counted from the probe's making. */
  readonly times: number[] = [];
  private readonly start = performance.now();

  constructor(private readonly react?: (value: T, flow: Flow) => void) {}

  next(value: T): void {
    this.log(value);
    this.react?.(value, this.flow);
  }

  error(error: unknown): void {
    this.log({ error });
    this.flow.unsubscribe();
  }

  complete(): void {
    this.log(END);
    this.flow.unsubscribe();
  }

  private log(event: unknown): void {
    this.events.push(event);
    this.times.push(performance.now() - this.start);
    if (this.flow.closed) throw new Error('A sink was called after its flow had closed');
  }
}

/** Attaches a probe. `react` runs after each value is logged. */
export function probe<T>(source: Observable<T>, react?: (value: T, flow: Flow) => void): Probe<T> {
  const sink = new Probe(react);
  source.attach(sink);
  return sink;
}

/** Attaches a probe whose flow is paused already. */
export function pausedProbe<T>(source: Observable<T>): Probe<T> {
  const sink = new Probe<T>();
  sink.flow.pause();
  source.attach(sink);
  return sink;
}

/** A reaction that pauses after every value. */
export function pause(_value: unknown, flow: Flow): void {
  flow.pause();
}

/** A reaction that leaves after `count` values. */
export function leaveAfter(count: number): (value: unknown, flow: Flow) => void {
  return (_value, flow) => {
    if (--count === 0) flow.unsubscribe();
  };
}

/** A callback that throws. */
export function thrower(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** Lets promises settle, and the timers that are due run. */
export async function settle(): Promise<void> {
  await vi.advanceTimersByTimeAsync(0);
}

/** Gives each test of a file fake timers. The result takes the errors reported as unhandled so far. */
export function useFakeHost(): () => unknown[] {
  const reported: unknown[] = [];
  const original = { ...config };
  const take = (): unknown[] => {
    if (vi.isFakeTimers()) vi.advanceTimersByTime(1);
    return reported.splice(0);
  };
  beforeEach(() => {
    vi.useFakeTimers();
    config.onUnhandledError = (error) => reported.push(error);
  });
  afterEach(() => {
    const unexpected = take();
    vi.useRealTimers();
    Object.assign(config, original);
    if (unexpected.length) throw unexpected[0];
  });
  return take;
}
