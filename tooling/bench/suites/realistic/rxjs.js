import * as library from 'rxjs';
import { scenarios } from './rx-style.js';

export const { combined, zipped, grouped, shared, batched, debounced } = scenarios(library);
