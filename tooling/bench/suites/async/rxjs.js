import * as library from 'rxjs';
import { scenario } from './rx-style.js';

export const oneAtATime = scenario(library);
