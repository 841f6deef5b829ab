import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record } from '../recording/record';
import { TestScheduler } from '../test-scheduler';
import { renderMarbles } from './render-marbles';

const play = (marbles: string, values?: Record<string, unknown>, error?: unknown) =>
  new TestScheduler().run(({ cold }) => record(cold(marbles, values, error)));

test('writes marbles that read back as the same events', () => {
  const body = fc.array(fc.constantFrom('-', '---', 'a', 'b', '(ab)', '(abc)', ' 50ms ', ' 2s '));
  fc.assert(
    fc.property(body, fc.constantFrom('', '|', '#', '(a|)'), (parts, end) => {
      const recording = play(parts.join('') + end);
      expect(play(renderMarbles(recording)).events).toEqual(recording.events);
    }),
    { seed: 1 },
  );
});

test('aligns named rows, and explains values that are not one character', () => {
  const text = renderMarbles({
    in: play('-(ab)-c|', { a: 1, b: '1', c: { x: [NaN] } }),
    output: play('-a-----#', undefined, new Error('no')),
  });
  expect(text.split('\n')).toEqual([
    'in:     -(b1)-c|',
    'output: -a-----#',
    'b = 1',
    'c = {x: [NaN]}',
    '# = Error: no',
  ]);
});

test('scales time, and says when events are too close to draw', () => {
  expect(renderMarbles(play('100ms a 199ms |'), { frameTime: 100 })).toBe('-a-|');
  expect(renderMarbles(play('ab-c'), { frameTime: 2 })).toMatch(/^\(ab\)c\nNot to scale after frame 0/);
});

test('gives each of many values a character of its own', () => {
  const events = Array.from({ length: 300 }, (_, time) => ({ time, kind: 'N' as const, value: { time } }));
  expect(new Set(renderMarbles(events).split('\n')[0]).size).toBe(300);
});

test('names a wrong argument', () => {
  expect(() => renderMarbles(null as never)).toThrow('renderMarbles: the diagram must be');
  expect(() => renderMarbles({ out: 1 } as never)).toThrow('the row "out"');
  expect(() => renderMarbles([], { frameTime: 0 })).toThrow(RangeError);
});
