import * as library from 'millrace';
import { scenario } from './rx-style.js';

export const oneAtATime = scenario(library);
