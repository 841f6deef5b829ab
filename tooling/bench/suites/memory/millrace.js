import * as library from 'millrace';
import { pipelineOf } from './rx-style.js';

export const pipeline = pipelineOf(library);
