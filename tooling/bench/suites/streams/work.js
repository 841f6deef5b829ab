// The data and callbacks that every library's scenarios use.
const arrays = new Map();

/** 0, 1, 2 …, built once for each length, in a warm-up round. */
export function numbers(length) {
  if (!arrays.has(length))
    arrays.set(
      length,
      Array.from({ length }, (_, index) => index),
    );
  return arrays.get(length);
}

export const INNER_LENGTH = 1000;
export const SUBSCRIBERS = 100;

export const isEven = (n) => n % 2 === 0;
export const addOne = (n) => n + 1;
export const sum = (total, n) => (total + n) | 0;
export const notMultipleOfThree = (n) => n % 3 !== 0;
export const quarter = (n) => n >> 2;
export const mix = (total, n) => (total + n) & 0xffff;
