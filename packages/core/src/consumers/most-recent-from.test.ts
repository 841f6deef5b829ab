import { describe, expect, it } from 'vitest';
import { BehaviorSubject, mostRecentFrom, Subject, throwError } from '../index';

describe('mostRecentFrom', () => {
  it('gives the initial value, then the most recent again and again, until completion', () => {
    const subject = new Subject();
    const iterator = mostRecentFrom(subject, 'initial')[Symbol.iterator]();
    expect(iterator.next().value).toBe('initial');
    subject.next('a');
    subject.next('b');
    expect([iterator.next().value, iterator.next().value]).toEqual(['b', 'b']);
    subject.complete();
    expect(iterator.next().done).toBe(true);
  });

  it('throws an error once', () => {
    const iterator = mostRecentFrom(
      throwError(() => new Error('bad')),
      0,
    )[Symbol.iterator]();
    expect(() => iterator.next()).toThrow('bad');
    expect(iterator.next().done).toBe(true);
  });

  it('unsubscribes when the loop is left', () => {
    const subject = new BehaviorSubject(1);
    const [first] = mostRecentFrom(subject, 0);
    expect([first, subject.observed]).toEqual([1, false]);
  });
});
