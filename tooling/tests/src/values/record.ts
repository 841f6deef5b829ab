import { config, type ReadonlyReflex, type Reflex, reflex } from 'millrace';
import { afterEach, beforeEach, vi } from 'vitest';

export function valuesOf(...numbers: number[]): Reflex<number>[] {
  return numbers.map((initialValue) => reflex({ initialValue }));
}

/** Subscribes, and returns the list that takes each value, and each error as `!message`. */
export function record(value: ReadonlyReflex<unknown>): unknown[] {
  const seen: unknown[] = [];
  value.subscribe({
    next: (next) => seen.push(next),
    error: (error: Error) => seen.push(`!${error.message}`),
  });
  return seen;
}

/** Runs each test of a file in fake time, and returns the list that takes its unhandled errors. */
export function useFakeTime(): unknown[] {
  const unhandled: unknown[] = [];
  beforeEach(() => {
    vi.useFakeTimers();
    unhandled.length = 0;
    config.onUnhandledError = (error) => unhandled.push(error);
  });
  afterEach(() => {
    vi.clearAllTimers();
    vi.useRealTimers();
    config.onUnhandledError = null;
  });
  return unhandled;
}

export function doubleOrThrow(n: number): number {
  if (n < 0) throw new Error('negative');
  return n * 2;
}

export function after<T>(ms: number, result: T): Promise<T> {
  return new Promise((resolve, reject) => setTimeout(result instanceof Error ? reject : resolve, ms, result));
}
