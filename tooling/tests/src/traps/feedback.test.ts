import * as m from 'millrace';
import { expect, it } from 'vitest';

it.each([
  ['a value', (source) => source.next('b')],
  ['an error', (source) => source.error(new Error('too late'))],
])('take(1) gives its value and completes, when its subscriber pushes %s into the source', (_, push) => {
  new m.TestScheduler().run(() => {
    const source = new m.Subject();
    const events = [];
    source.pipe(m.take(1)).subscribe({
      next: (value) => (events.push(value), push(source)),
      error: () => events.push('#'),
      complete: () => events.push('|'),
    });
    source.next('a');
    expect(events).toEqual(['a', '|']);
  });
});

it('delay delivers a value that completes its source on the way to the subscriber', () => {
  const source = new m.Subject();
  const recording = new m.TestScheduler().run(() => {
    const recorded = m.record(
      source.pipe(
        m.delay(1),
        m.tap(() => source.complete()),
      ),
    );
    source.next('a');
    return recorded;
  });
  expect(String(recording)).toBe('a@1 |@1');
});
