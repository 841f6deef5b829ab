import * as library from 'rxjs';
import { scenarios } from './rx-style.js';

export default scenarios(library);
