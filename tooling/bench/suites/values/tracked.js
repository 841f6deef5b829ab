import { computed, effect, reflex } from 'millrace';
import { scenarios } from './graphs.js';

export const library = {
  source: (initialValue) => reflex({ initialValue }),
  write: (source, value) => source.setValue(value),
  plus: (value, amount) => computed(() => value.value + amount),
  mean: (left, right) => computed(() => (left.value + right.value) / 2),
  either: (test, odd, even) => computed(() => (test.value % 2 ? odd.value : even.value)),
  observe: (value, callback) => effect(() => callback(value.value)),
};

export const { chain, fanOut, diamonds, switching, churn } = scenarios(library);
