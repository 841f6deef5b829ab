import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { tally } from './work.js';

const read = (file) => tally(createInterface({ input: createReadStream(file), crlfDelay: Infinity }));

export { read as ascii, read as mixed };
