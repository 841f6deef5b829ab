import { computed, effect, signal } from '@preact/signals-core';
import { scenarios } from './graphs.js';

export const library = {
  source: (initial) => signal(initial),
  write: (source, value) => (source.value = value),
  plus: (value, amount) => computed(() => value.value + amount),
  mean: (left, right) => computed(() => (left.value + right.value) / 2),
  either: (test, odd, even) => computed(() => (test.value % 2 ? odd.value : even.value)),
  observe: (value, callback) => effect(() => callback(value.value)),
};

export const { chain, fanOut, diamonds, switching, churn } = scenarios(library);
