import { Readable, Transform, Writable } from 'node:stream';
import * as streams from 'node:stream/promises';

export async function pipeline(objects, stage) {
  let total = 0;
  const transform = (object, _encoding, done) => stage(object).then((result) => done(null, result), done);
  const write = (n, _encoding, done) => {
    total += n;
    done();
  };
  await streams.pipeline(
    Readable.from(objects),
    new Transform({ objectMode: true, transform }),
    new Writable({ objectMode: true, write }),
  );
  return total;
}
