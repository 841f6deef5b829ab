import { createReadStream } from 'node:fs';
import { from, lines } from 'millrace';
import { tally } from './work.js';

const read = (file) => tally(from(createReadStream(file)).pipe(lines()));

export { read as ascii, read as mixed };
