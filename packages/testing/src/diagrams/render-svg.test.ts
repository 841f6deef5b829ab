import { expect, test } from 'vitest';
import { record } from '../recording/record';
import { TestScheduler } from '../test-scheduler';
import { renderSvg } from './render-svg';

const play = (marbles: string, values?: Record<string, unknown>) =>
  new TestScheduler().run(({ cold }) => record(cold(marbles, values)));
const boxes = (svg: string) =>
  [...svg.matchAll(/<rect x="([\d.]+)" y="([\d.]+)"/g)].map(([, x, y]) => ({ x: +x, y: +y }));

test('places marbles in proportion to time, on one scale for all rows', () => {
  const svg = renderSvg({ first: play('a-b-c|'), second: play('--d#') });
  const [a, b, c, d] = boxes(svg);
  expect(b.x - a.x).toBeCloseTo(c.x - b.x, 0);
  expect([d.x === b.x, d.y > b.y]).toEqual([true, true]);
  expect(svg.match(/marble-(error|complete)/g)).toEqual(['marble-complete', 'marble-error']);
});

test('stacks marbles that would overlap, and counts those that do not fit', () => {
  const svg = renderSvg(play('(abcdefgh)'));
  expect(new Set(boxes(svg).map(({ y }) => y)).size).toBe(5);
  expect(svg).toContain('and 3 more');
});

test('leaves out what comes after the duration', () => {
  expect(boxes(renderSvg(play('a-b-c'), { duration: 3 }))).toHaveLength(2);
});

test('keeps names, values and the title as text', () => {
  const text = '<b a="1">&\0';
  const svg = renderSvg({ [text]: play('a', { a: text }) }, { title: text });
  expect(svg).not.toMatch(/<b|&(?!#\d+;)/);
  expect(svg).toContain('<title>&#60;b a=&#34;1&#34;&#62;&#38;\ufffd</title>');
});

test('has no colour of its own', () => {
  const paints = renderSvg(play('a#')).matchAll(/(?:fill|stroke)="(.*?)"/g);
  expect(new Set([...paints].map(([, paint]) => paint))).toEqual(new Set(['currentColor', 'none']));
});

test('draws an empty recording, and names a wrong argument', () => {
  expect(renderSvg([])).not.toMatch(/NaN|Infinity/);
  expect(() => renderSvg([], { width: 10 })).toThrow('renderSvg: width');
  expect(() => renderSvg([], { duration: Infinity })).toThrow('renderSvg: duration');
});
