import { computed, effect, signal } from 'alien-signals';
import { scenarios } from './graphs.js';

export const library = {
  source: (initial) => signal(initial),
  write: (source, value) => source(value),
  plus: (value, amount) => computed(() => value() + amount),
  mean: (left, right) => computed(() => (left() + right()) / 2),
  either: (test, odd, even) => computed(() => (test() % 2 ? odd() : even())),
  observe: (value, callback) => effect(() => callback(value())),
};

export const { chain, fanOut, diamonds, switching, churn } = scenarios(library);
