import { computed, map, reflex } from 'millrace';
import { scenarios } from './graphs.js';

export const library = {
  source: (initialValue) => reflex({ initialValue }),
  write: (source, value) => source.setValue(value),
  plus: (value, amount) => map(value, (n) => n + amount),
  mean: (left, right) => computed([left, right], ([a, b]) => (a + b) / 2),
  observe: (value, callback) => value.subscribe(callback),
};

// Explicit sources do not change, so there is no `switching`.
export const { chain, fanOut, diamonds, churn } = scenarios(library);
