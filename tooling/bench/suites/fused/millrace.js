import * as library from 'millrace';
import { scenarios } from '../streams/rx-style.js';

// The other scenarios run too, as in the other libraries' processes.
export const { shortChain, longChain, mergeArrays, mergeSingles, switchSingles, fanOut, churn } = scenarios(
  library,
  (...operators) => [library.fuse(...operators)],
);
