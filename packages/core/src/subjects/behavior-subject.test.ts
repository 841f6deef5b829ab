import { describe, expect, it } from 'vitest';
import { BehaviorSubject, ObjectUnsubscribedError } from '../index';
import { END, probe } from '../test/probe';

describe('BehaviorSubject', () => {
  it('greets each subscriber with its current value', () => {
    const subject = new BehaviorSubject(1);
    const { events } = probe(subject);
    subject.next(2);
    expect([events, probe(subject).events, subject.value]).toEqual([[1, 2], [2], 2]);
  });

  it('delivers a write made during the greeting', () => {
    const subject = new BehaviorSubject(15);
    expect(probe(subject, (value) => value > 10 && subject.next(10)).events).toEqual([15, 10]);
  });

  it('keeps its value after completion, but no longer sends it', () => {
    const subject = new BehaviorSubject(1);
    subject.complete();
    expect([probe(subject).events, subject.getValue()]).toEqual([[END], 1]);
  });

  it('throws on a read after an error or unsubscribe', () => {
    const [failed, closed] = [new BehaviorSubject(1), new BehaviorSubject(1)];
    failed.error(new Error('bad'));
    closed.unsubscribe();
    expect(() => failed.value).toThrow('bad');
    expect(() => closed.value).toThrow(ObjectUnsubscribedError);
  });
});
