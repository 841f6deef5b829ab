import { NEVER, type Observable, type OperatorFunction, Subject, throwError } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { expect, it } from 'vitest';
import { inVirtualTime, play, timed } from './virtual-time';

type AnyOperator = <T>(source: Observable<T>) => Observable<unknown>;

/** The cases of every operator. `empty` is its output for a source that completes at 1 ms with no value. */
export function itEndsCleanly(operator: OperatorFunction<string, unknown>, empty = '|@1'): void {
  it('completes with an empty source', () => {
    expect(play('|@1', operator)).toBe(empty);
  });

  it('passes on an error of the source', () => {
    inVirtualTime(() => {
      expect(record(operator(throwError(() => 'boom'))).error).toBe('boom');
    });
  });

  it('stays open on a silent source', () => {
    inVirtualTime((scheduler) => {
      const recording = record(operator(NEVER));
      scheduler.advanceBy(1000);
      expect(recording.closed).toBe(false);
      recording.unsubscribe();
    });
  });

  it.each(['unsubscription', 'an error'])('leaves no timer or subscription after %s in mid-stream', (end) => {
    inVirtualTime((scheduler) => {
      const source = scheduler.track(timed(`a@1 b@2 c@3 ${end === 'an error' ? '#@4' : 'd@5000'}`));
      const recording = record(operator(source));
      scheduler.advanceBy(end === 'an error' ? 1000 : 4);
      if (end !== 'an error') recording.unsubscribe();
      expect(source.subscriptions).toEqual([{ subscribedFrame: 0, unsubscribedFrame: 4 }]);
    });
  });
}

export function itNeverPausesItsSource(operator: AnyOperator): void {
  it('never pauses its source', () => {
    inVirtualTime(() => {
      const source = countingSource(1000);
      record(operator(source), { paused: true }).unsubscribe();
      expect(source.pulled).toBe(1000);
    });
  });
}

/** For a buffer operator whose batches lie back to back, and close within 100 ms. */
export function itHoldsBatches(operator: OperatorFunction<string, string[]>): void {
  it.each([
    ['completion', '|'],
    ['error', '#'],
  ])('holds due batches for a slow consumer, and then the %s', (_, end) => {
    const script = `a@1 b@2 c@130 d@131 e@260 f@261 ${end}@400`;
    const withoutTimes = (events: string): string => events.replaceAll(/@\d+/g, '');
    const slow = play(script, operator, { busyFor: 500 });
    expect(withoutTimes(slow)).toBe(withoutTimes(play(script, operator)));
    const times = [...slow.matchAll(/\]@(\d+)/g)].map((match) => Number(match[1]));
    expect(times).toEqual(times.map((_, index) => times[0] + index * 500));
  });

  it('puts a value that the subscriber feeds back in the next batch', () => {
    inVirtualTime((scheduler) => {
      const source = new Subject<string>();
      const batches: string[][] = [];
      operator(source).subscribe((batch) => {
        if (batches.push(batch) === 1) source.next('c');
      });
      source.next('a');
      source.next('b');
      scheduler.advanceBy(100);
      source.complete();
      expect(batches).toEqual([['a', 'b'], ['c']]);
    });
  });
}

/** For a window operator that opens a window at once. */
export function itFollowsWindowPauses(operator: OperatorFunction<number, Observable<number>>): void {
  it('waits for the reader of a window that a pause makes late, and for no other', () => {
    inVirtualTime(() => {
      const source = countingSource(1000);
      const windows = record(operator(source), { paused: true });
      expect(source.pulled).toBe(1);
      expect(record(windows.values[0]).values[0]).toBe(0);
      expect(source.pulled).toBeGreaterThan(1);
      windows.resume();
      expect([source.pulled, windows.completed]).toEqual([1000, true]);
    });
  });

  it('honours a pause from the consumer of a window', () => {
    inVirtualTime(() => {
      const source = countingSource(1000);
      const readers: { resume(): void }[] = [];
      operator(source).subscribe(
        (window) => void readers.push(record(window, { paused: readers.length === 0 })),
      );
      expect(source.pulled).toBe(1);
      readers[0].resume();
      expect(source.pulled).toBe(1000);
    });
  });
}

/** For an operator that calls a selector, and listens to the stream that it returns. */
export function itFailsWithItsSelector(
  make: (selector: () => Observable<unknown>) => OperatorFunction<string, unknown>,
): void {
  const throwing = (): never => {
    throw 'boom';
  };
  it.each([
    ['throws', throwing, 'boom'],
    ['gives a stream that fails', () => throwError(() => 'boom'), 'boom'],
    ['gives no stream', () => 7 as never, expect.any(TypeError) as unknown],
  ])('fails when the selector %s', (_, selector, error) => {
    inVirtualTime((scheduler) => {
      const recording = record(make(selector)(scheduler.track(timed('a@1'))));
      scheduler.flush();
      expect(recording.error).toEqual(error);
    });
  });
}

/** Each call must throw its class of error, with a message that begins with the given words. */
export function itRejects(...calls: [message: string, kind: ErrorConstructor, call: () => unknown][]): void {
  it.each(calls)('rejects a wrong argument (%#): %s', (message, kind, call) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(new RegExp(`^${message}`));
  });
}
