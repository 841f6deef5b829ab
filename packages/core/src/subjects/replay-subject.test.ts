import { describe, expect, it, vi } from 'vitest';
import { ReplaySubject } from '../index';
import { END, leaveAfter, probe, useFakeHost } from '../test/probe';

useFakeHost();

function holding(subject, ...values) {
  for (const value of values) subject.next(value);
  return subject;
}

describe('ReplaySubject', () => {
  it.each([
    [undefined, [1, 2, 3]],
    [2, [2, 3]],
    [0, [3]],
  ])('of size %s replays %j', (size, expected) => {
    expect(probe(holding(new ReplaySubject(size), 1, 2, 3)).events).toEqual(expected);
  });

  it('forgets a value at the end of its time window', () => {
    const subject = holding(new ReplaySubject(2, 100), 1, 2);
    vi.advanceTimersByTime(50);
    subject.next(3);
    vi.advanceTimersByTime(49);
    expect(probe(subject).events).toEqual([2, 3]);
    vi.advanceTimersByTime(1);
    expect(probe(subject).events).toEqual([3]);
  });

  it('tells the time by the provider it is given', () => {
    let time = 0;
    const subject = holding(new ReplaySubject(Infinity, 10, { now: () => time }), 1);
    time = 10;
    expect(probe(subject).events).toEqual([]);
  });

  it('replays before its ending, and keeps nothing sent after that', () => {
    const subject = holding(new ReplaySubject(), 1);
    subject.error('e');
    subject.next(2);
    expect(probe(subject).events).toEqual([1, { error: 'e' }]);
  });

  it('stops a replay when the subscriber leaves or ends it', () => {
    const subject = holding(new ReplaySubject(), 1, 2);
    expect(probe(subject, leaveAfter(1)).events).toEqual([1]);
    expect(probe(subject, () => subject.complete()).events).toEqual([1, END]);
  });

  it('sends a value pushed during a replay once', () => {
    const subject = holding(new ReplaySubject(2), 1, 2);
    expect(probe(subject, (value) => value === 1 && subject.next(3)).events).toEqual([1, 3, 2]);
  });

  it('rejects NaN', () => {
    expect(() => new ReplaySubject(NaN)).toThrow(/^ReplaySubject: bufferSize/);
    expect(() => new ReplaySubject(1, NaN)).toThrow(/^ReplaySubject: windowTime/);
  });
});
