import { computed, effect, signal } from 'alien-signals';
import { scenarios } from './graphs.js';

export const library = {
  source: (initial) => signal(initial),
  write: (source, value) => source(value),
  plus: (value, amount) => computed(() => value() + amount),
  mean: (left, right) => computed(() => (left() + right()) / 2),
  observe: (value, callback) => effect(() => callback(value())),
};

export const { chain, fanOut, diamonds, churn } = scenarios(library);
