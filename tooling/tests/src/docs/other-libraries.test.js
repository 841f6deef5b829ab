// The rows of docs/from-other-libraries.md that warn of a difference.
import * as m from 'millrace';
import { expect, it } from 'vitest';

const play = (marbles, operator) =>
  new m.TestScheduler().run(({ cold, flush }) => {
    const recording = m.record(cold(marbles).pipe(operator));
    flush();
    return String(recording);
  });

it('of takes a scheduler, and just emits it', () => {
  expect(m.record(m.of(1, m.queueScheduler)).values).toEqual([1]);
  expect(m.record(m.just(1, m.queueScheduler)).values).toEqual([1, m.queueScheduler]);
});

it('throttleTime has a trailing edge only if asked', () => {
  expect(play('abc-----|', m.throttleTime(5))).toBe('a@0 |@8');
  expect(play('abc-----|', m.throttleTime(5, { leading: true, trailing: true }))).toBe('a@0 c@5 |@8');
});

it('only sample with emitLast flushes at the end', () => {
  expect(play('a-----b|', m.sample(5, { emitLast: true }))).toBe('a@5 b@7 |@7');
  expect(play('a-----b|', m.sampleTime(5))).toBe('a@5 |@7');
  expect(play('a-----b|', m.throttleLast(5))).toBe('a@5 |@7');
});

it('a key function goes to distinctUntilChanged', () => {
  const key = (letter) => letter.toLowerCase();
  expect(play('aAb|', m.distinctUntilChanged({ key }))).toBe('a@0 b@2 |@3');
  expect(() => m.distinctUntilKeyChanged(key)).toThrow('the name of a property');
});

it('a scheduler needs no start, and runs nothing after its shutdown', () => {
  const scheduler = m.schedulerFrom((run) => run());
  const ran = [];
  scheduler.schedule(() => ran.push('before'));
  scheduler.shutdown();
  scheduler.schedule(() => ran.push('after'));
  expect(ran).toEqual(['before']);
});
