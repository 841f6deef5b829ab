import * as library from 'rxjs';
import { pipelineOf } from './rx-style.js';

export const pipeline = pipelineOf(library);
