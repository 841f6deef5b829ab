import * as library from '@millrace/rxjs';
import { scenarios } from './rx-style.js';

export default scenarios(library);
