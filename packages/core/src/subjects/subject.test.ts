import { describe, expect, it } from 'vitest';
import { ObjectUnsubscribedError, of, Subject } from '../index';
import { END, pausedProbe, probe } from '../test/probe';

describe('Subject', () => {
  it('sends each value to those who are subscribed, paused or not', () => {
    const subject = new Subject();
    const early = pausedProbe(subject);
    subject.next(1);
    const late = probe(subject.asObservable());
    subject.next(2);
    subject.complete();
    subject.next(3);
    expect([early.events, late.events, probe(subject).events]).toEqual([[1, 2, END], [2, END], [END]]);
    expect(subject.observed).toBe(false);
  });

  it('keeps its first ending for later subscribers', () => {
    const subject = new Subject();
    subject.error(undefined);
    subject.complete();
    expect(probe(subject).events).toEqual([{ error: undefined }]);
  });

  it('skips those who join or leave while a value goes round', () => {
    const subject = new Subject();
    let joiner;
    probe(subject, (_, flow) => {
      flow.unsubscribe();
      leaver.flow.unsubscribe();
      joiner = probe(subject);
    });
    const leaver = probe(subject);
    const stayer = probe(subject);
    subject.next(1);
    subject.next(2);
    expect([leaver.events, stayer.events, joiner.events]).toEqual([[], [1, 2], [2]]);
  });

  it('delivers a value that is fed back depth first', () => {
    const subject = new Subject();
    probe(subject, (value) => value === 1 && subject.next(2));
    const { events } = probe(subject);
    subject.next(1);
    expect(events).toEqual([2, 1]);
  });

  it('sends nothing after a completion that is fed back', () => {
    const subject = new Subject();
    probe(subject, () => subject.complete());
    const { events } = probe(subject);
    subject.next(1);
    expect(events).toEqual([END]);
  });

  it('can be the observer of another stream', () => {
    const subject = new Subject();
    const { events } = probe(subject);
    of(1, 2).subscribe(subject);
    expect(events).toEqual([1, 2, END]);
  });

  it.each(['next', 'error', 'complete', 'subscribe'])('refuses %s after unsubscribe', (method) => {
    const subject = new Subject();
    const { events } = probe(subject);
    subject.unsubscribe();
    expect(() => subject[method]()).toThrow(ObjectUnsubscribedError);
    expect([events, subject.observed]).toEqual([[], false]);
  });

  it('lets 100,000 subscribers leave in a scattered order', () => {
    const subject = new Subject();
    const reached = [];
    const all = Array.from({ length: 100_000 }, (_, index) => subject.subscribe(() => reached.push(index)));
    for (let step = 1; step < all.length; step++) all[(step * 7919) % all.length].unsubscribe();
    subject.next();
    expect(reached).toEqual([0]);
  });
});
