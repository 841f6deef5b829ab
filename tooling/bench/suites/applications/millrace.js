import * as library from 'millrace';
import { scenarios } from './rx-style.js';

export default scenarios(library);
