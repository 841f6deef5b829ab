import { Readable, Transform, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { count, double } from './work.js';

export async function oneAtATime(size) {
  let total = 0;
  const transform = (n, _encoding, done) => double(n).then((result) => done(null, result), done);
  const write = (n, _encoding, done) => {
    total += n;
    done();
  };
  await pipeline(
    Readable.from(count(size)),
    new Transform({ objectMode: true, transform }),
    new Writable({ objectMode: true, write }),
  );
  return total;
}
