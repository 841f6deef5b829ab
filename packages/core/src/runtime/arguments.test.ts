import { describe, expect, it } from 'vitest';
import { checkChoice, checkCount, checkFunction, checkNumber } from '../index';

describe('argument checks', () => {
  it.each([
    [
      () => checkFunction('map', 'project', undefined),
      new TypeError('map: project must be a function, but got undefined'),
    ],
    [
      () => checkFunction('map', 'project', Object.create(null)),
      new TypeError('map: project must be a function, but got object'),
    ],
    [
      () => checkFunction('map', 'project', Symbol('s')),
      new TypeError('map: project must be a function, but got Symbol(s)'),
    ],
    [() => checkNumber('take', 'count', '1'), new TypeError('take: count must be a number, but got "1"')],
    [() => checkNumber('take', 'count', NaN), new RangeError('take: count must be a number, but got NaN')],
    [() => checkCount('x', 'size', 0, 1), new RangeError('x: size must be at least 1, but got 0')],
    [() => checkCount('x', 'size', 1.5, 1), new RangeError('x: size must be a whole number, but got 1.5')],
    [
      () => checkChoice('x', 'mode', 'c', ['a', 'b']),
      new RangeError('x: mode must be one of "a", "b", but got "c"'),
    ],
  ])('name the caller, the argument and what came (%#)', (check, error) => {
    expect(check).toThrow(error);
  });

  it('let the bounds themselves pass', () => {
    expect(() => checkCount('x', 'size', 1, 1)).not.toThrow();
    expect(() => checkCount('x', 'size', Infinity, 1)).not.toThrow();
    expect(() => checkNumber('x', 'delay', -Infinity)).not.toThrow();
  });
});
