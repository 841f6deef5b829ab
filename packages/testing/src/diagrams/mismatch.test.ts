import assert from 'node:assert';
import { expect, test } from 'vitest';
import type { RunHelpers } from '../marbles/types';
import { TestScheduler } from '../test-scheduler';

function failureOf(body: (helpers: RunHelpers) => void, scheduler = new TestScheduler()): Error {
  try {
    scheduler.run(body);
  } catch (error) {
    return error as Error;
  }
  throw new Error('The test passed');
}

const diagramOf = (body: (helpers: RunHelpers) => void) =>
  failureOf(body).message.trim().split('\n').slice(2);

test('aligns the two diagrams and points at the first difference', () => {
  expect(
    diagramOf(({ cold, expectObservable }) => expectObservable(cold('-a 1s b--c|')).toBe('-a 1s b-c-|')),
  ).toEqual([
    'expected: -a 1000ms b-c-|',
    'actual:   -a 1000ms b--c|',
    '                      ^',
    'First difference: expected "c" at frame 1004, but got "c" at frame 1005.',
  ]);
});

test('points into a group', () => {
  expect(
    diagramOf(({ cold, expectObservable }) => expectObservable(cold('(ab|)')).toBe('(ac|)')).slice(0, 3),
  ).toEqual(['expected: (ac|)', 'actual:   (ab|)', '            ^']);
});

test("keeps the test's own letters, and tells NaN, null and undefined apart", () => {
  const lines = diagramOf(({ cold, expectObservable }) => {
    expectObservable(cold('xyz', { x: NaN, y: null, z: undefined })).toBe('nnn', { n: null });
  });
  expect(lines).toEqual([
    'expected: nnn',
    'actual:   anb',
    '          ^',
    'First difference: expected null at frame 0, but got NaN at frame 0.',
    'n = null',
    'a = NaN',
    'b = undefined',
  ]);
});

test('shows errors that differ, and events that are missing', () => {
  expect(
    diagramOf(({ cold, expectObservable }) => expectObservable(cold('#', {}, new Error('a'))).toBe('#'))[3],
  ).toBe('First difference: expected the error "error" at frame 0, but got the error Error: a at frame 0.');
  expect(diagramOf(({ cold, expectObservable }) => expectObservable(cold('a')).toBe('a|'))[3]).toBe(
    'First difference: expected completion at frame 1, but got nothing more.',
  );
});

test('shows only the neighbourhood of the difference in a long stream', () => {
  const long = 'a'.repeat(500);
  const [expected, actual, pointer] = diagramOf(({ cold, expectObservable }) => {
    expectObservable(cold(`${long}b${long}`)).toBe(`${long}c${long}`);
  });
  expect(actual.length).toBeLessThan(140);
  expect([expected[pointer.indexOf('^')], actual[pointer.indexOf('^')]]).toEqual(['c', 'b']);
});

test('draws subscriptions', () => {
  const lines = diagramOf(({ cold, expectObservable, expectSubscriptions }) => {
    const source = cold('--|');
    expectObservable(source);
    expectSubscriptions(source.subscriptions).toBe(['^---!', '-^']);
  });
  expect(lines).toEqual([
    'expected: ^---!',
    'actual:   ^-!',
    '            ^',
    'Subscription 1: expected frame 0 to 4, but got frame 0 to 2.',
    'Subscriptions in all: expected 2, but got 1.',
  ]);
});

test("adds the diagram to the runner's own error", () => {
  const error = failureOf(
    ({ cold, expectObservable }) => expectObservable(cold('a')).toBe('b'),
    new TestScheduler(assert.deepStrictEqual),
  );
  expect(error).toBeInstanceOf(assert.AssertionError);
  for (const text of [error.message, error.stack!])
    expect(text.split('expected: b\nactual:   a')).toHaveLength(2);
});
