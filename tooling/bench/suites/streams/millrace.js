import * as library from 'millrace';
import { scenarios } from './rx-style.js';

export const { shortChain, longChain, mergeArrays, mergeSingles, switchSingles, fanOut, churn } =
  scenarios(library);
