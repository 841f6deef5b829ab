import {
  createReadStream,
  createWriteStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip, gunzipSync, gzipSync } from 'node:zlib';
import { from, lines, map, pipeTo, toNodeReadable, toReadableStream } from 'millrace';
import { afterAll, expect, it } from 'vitest';
import { closed } from './loopback';

const folder = mkdtempSync(path.join(tmpdir(), 'millrace-io-'));
const file = (name) => path.join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

const text = Array.from({ length: 8000 }, (_, n) => `row ${n}: naïve café 😀\n`).join('');
writeFileSync(file('in.txt'), text);
const shout = (source) =>
  from(source).pipe(
    lines(),
    map((line) => `${line.toUpperCase()}\n`),
  );

const routes = {
  pipeTo(input, output) {
    const gzip = createGzip();
    return Promise.all([shout(input).pipe(pipeTo(gzip)), from(gzip).pipe(pipeTo(output))]);
  },
  toNodeReadable: (input, output) => pipeline(toNodeReadable(shout(input)), createGzip(), output),
  'web streams'(input, output) {
    const gzipped = toReadableStream(shout(Readable.toWeb(input)))
      .pipeThrough(new TextEncoderStream())
      .pipeThrough(new CompressionStream('gzip'));
    return from(gzipped).pipe(pipeTo(Writable.toWeb(output)));
  },
};

it.each(Object.keys(routes))('takes a file through gzip to a file with %s, and closes both', async (name) => {
  const input = createReadStream(file('in.txt'));
  const output = createWriteStream(file('out.gz'));
  await routes[name](input, output);
  expect(gunzipSync(readFileSync(file('out.gz'))).toString()).toBe(text.toUpperCase());
  await Promise.all([closed(input), closed(output)]);
});

it.each(['pipeTo', 'toNodeReadable'])(
  'closes the input when the output cannot be opened, with %s',
  async (name) => {
    writeFileSync(file('long.txt'), text.repeat(20));
    const input = createReadStream(file('long.txt'));
    await expect(routes[name](input, createWriteStream(file('no/such.gz')))).rejects.toMatchObject({
      code: 'ENOENT',
    });
    await closed(input);
    expect(input.readableEnded).toBe(false);
  },
);

it('fails on a truncated archive, and closes the output', async () => {
  const gunzip = createGunzip().end(gzipSync(text).subarray(0, 5000));
  const output = createWriteStream(file('out.txt'));
  await expect(shout(gunzip).pipe(pipeTo(output))).rejects.toMatchObject({ code: 'Z_BUF_ERROR' });
  await closed(output);
});

it('fails on a missing file', async () => {
  await expect(shout(createReadStream(file('missing'))).forEach(() => {})).rejects.toMatchObject({
    code: 'ENOENT',
  });
});
