import { expect, test } from 'vitest';
import { TestScheduler } from '../test-scheduler';

const frames = (marbles: string, runMode = true) => {
  const parse = () =>
    TestScheduler.parseMarbles(marbles, null, null, false, runMode).map(({ frame }) => frame);
  return runMode ? new TestScheduler().run(parse) : parse();
};

test.each([
  ['  -a-b|', [1, 3, 4]],
  ['(ab)c', [0, 0, 4]],
  ['a 10ms b 1.5s c 1m |', [0, 11, 1512, 61_513]],
  ['a1ms ', [0, 1, 2, 3]],
  ['a-^-b', [-2, 2]],
  ['🙂-🙃', [0, 2]],
])('reads %j', (marbles, expected) => expect(frames(marbles)).toEqual(expected));

test('outside run, a character is 10 ms and a space takes time', () => {
  expect(frames(' a-|', false)).toEqual([10, 30]);
});

test.each([
  ['cold', '--(ab', 2, 'never closed'],
  ['cold', '-a)', 2, 'closes no group'],
  ['cold', '(a(b))', 2, 'nested'],
  ['cold', '-^a', 1, 'cold observable'],
  ['hot', '-a-!', 3, 'unsubscription marker'],
  ['time', '---', 3, 'completion marker'],
  ['animate', '-x|', 2, 'must not complete'],
] as const)('%s(%j) points at the fault', (helper, marbles, index, problem) => {
  const call = () => new TestScheduler().run((helpers) => helpers[helper](marbles));
  expect(call).toThrow(problem);
  expect(call).toThrow(new RegExp(`\n {${index + 2}}\\^$`));
});

test.each([
  ['^-^', 2],
  ['^!-!', 3],
  ['^-a', 2],
  ['!-^', 2],
])('the subscription marble %j points at the fault', (marbles, index) => {
  expect(() => TestScheduler.parseMarblesAsSubscriptions(marbles)).toThrow(
    new RegExp(`\n {${index + 2}}\\^$`),
  );
});

test('marbles must be a string', () => {
  expect(() => new TestScheduler().createColdObservable(undefined as never)).toThrow(
    'marbles must be a string',
  );
});
