import {
  addOne,
  INNER_LENGTH,
  isEven,
  mix,
  notMultipleOfThree,
  numbers,
  quarter,
  SUBSCRIBERS,
  sum,
} from './work.js';

export function shortChain(size) {
  const values = numbers(size);
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    if (isEven(values[index])) total = sum(total, addOne(values[index]));
  }
  return total;
}

export function longChain(size) {
  const values = numbers(size);
  let previous = -1;
  let toSkip = 10;
  let toTake = size;
  let running = 0;
  let total = 0;
  for (let index = 0; index < values.length && toTake > 0; index++) {
    const raised = addOne(values[index]);
    if (!notMultipleOfThree(raised)) continue;
    const value = quarter(raised);
    if (value === previous) continue;
    previous = value;
    if (toSkip-- > 0) continue;
    running = mix(running, value);
    toTake--;
    total = sum(total, running);
  }
  return total;
}

function sumOf(values, total = 0) {
  for (let index = 0; index < values.length; index++) total = sum(total, values[index]);
  return total;
}

export function mergeArrays(size) {
  let total = 0;
  for (let outer = 0; outer < size / INNER_LENGTH; outer++) total = sumOf(numbers(INNER_LENGTH), total);
  return total;
}

export const mergeSingles = (size) => sumOf(numbers(size));
export const switchSingles = mergeSingles;

export function fanOut(size) {
  let total = 0;
  const listeners = Array.from({ length: SUBSCRIBERS }, () => (n) => (total = sum(total, n)));
  for (let n = 0; n < size; n++) for (let index = 0; index < listeners.length; index++) listeners[index](n);
  return total;
}

export function churn(size) {
  const listeners = [];
  let total = 0;
  for (let n = 0; n < size; n++) {
    listeners.push((value) => isEven(value) && (total = sum(total, addOne(value))));
    for (let index = 0; index < listeners.length; index++) listeners[index](n);
    listeners.pop();
  }
  return total;
}
