import { describe, expect, it } from 'vitest';
import { AsyncSubject } from '../index';
import { END, probe } from '../test/probe';

describe('AsyncSubject', () => {
  it('emits its last value on completion, to present and future subscribers', () => {
    const subject = new AsyncSubject();
    const { events } = probe(subject);
    subject.next(1);
    subject.next(undefined);
    expect(events).toEqual([]);
    subject.complete();
    subject.next(3);
    expect([events, probe(subject).events]).toEqual([
      [undefined, END],
      [undefined, END],
    ]);
  });

  it('emits no value if it had none, or failed', () => {
    const [silent, failed] = [new AsyncSubject(), new AsyncSubject()];
    silent.complete();
    failed.next(1);
    failed.error('e');
    expect([probe(silent).events, probe(failed).events]).toEqual([[END], [{ error: 'e' }]]);
  });
});
