import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equal } from './equal';

test("agrees with Node's strict comparison", () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withBigInt: true,
    withTypedArray: true,
    withBoxedValues: true,
    withNullPrototype: true,
    maxDepth: 2,
  });
  fc.assert(
    fc.property(fc.clone(anything, 2), anything, ([a, copy], other) => {
      expect(equal(a, copy)).toBe(true);
      expect(equal(a, other)).toBe(isDeepStrictEqual(a, other));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [0, -0],
  [null, undefined],
  [{ a: undefined }, { b: undefined }],
  [new Error('a'), new Error('b')],
  [new Error('a'), new TypeError('a')],
  [new Date(1), new Date(2)],
  [/a/, /a/g],
  [new Set([1]), new Set([2])],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  [Promise.resolve(1), Promise.resolve(2)],
])('tells %o from %o', (a, b) => expect(equal(a, b)).toBe(false));

test('ends on cycles', () => {
  const loop = (value: number) => {
    const node: Record<string, unknown> = {};
    return Object.assign(node, { self: node, value });
  };
  expect([equal(loop(1), loop(1)), equal(loop(1), loop(2))]).toEqual([true, false]);
});
