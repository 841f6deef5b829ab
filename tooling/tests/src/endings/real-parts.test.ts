import { once } from 'node:events';
import { createReadStream, createWriteStream, readFileSync } from 'node:fs';
import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import * as m from 'millrace';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { closed, serve } from '../io/loopback';

let folder, file;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'endings-'));
  await writeFile((file = join(folder, 'lines.txt')), 'a line\n'.repeat(100_000));
});
afterAll(() => rm(folder, { recursive: true }));

async function firstOf(stream) {
  for await (const value of stream) return value;
}

describe('by the end of the loop', () => {
  it('a FileHandle in using is closed', async () => {
    const handle = await open(file);
    let isClosed = false;
    const close = handle.close;
    handle.close = () => close().then(() => (isClosed = true));
    const text = m
      .using(
        () => handle,
        () => handle.readFile(),
      )
      .pipe(m.lines());
    expect([await firstOf(text), isClosed, handle.fd]).toEqual(['a line', true, -1]);
  });

  it('a file stream is closed', async () => {
    const stream = createReadStream(file);
    expect([await firstOf(m.from(stream).pipe(m.lines())), stream.closed]).toEqual(['a line', true]);
  });

  it('an idle socket is closed', async () => {
    const server = createServer((peer) => peer.on('error', m.noop).resume().write('hello\n'));
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    let isClosed = false;
    const socket = connect(server.address().port, '127.0.0.1').on('close', () => (isClosed = true));
    const greeting = m.from(socket).pipe(
      m.lines(),
      m.concatMap((line) => turn(line)),
    );
    expect([await firstOf(greeting), isClosed]).toEqual(['hello', true]);
  });

  it('the body of a response is cancelled and unlocked', async () => {
    let gone;
    const { url } = await serve((_, response) => ((gone = closed(response)), response.write('hello\n')));
    const { body } = await fetch(url);
    expect([await firstOf(m.from(body).pipe(m.lines())), body.locked]).toEqual(['hello', false]);
    await gone;
  });
});

describe('pipeTo with end: false', () => {
  it.each([m.of('a'), m.EMPTY])('rejects if the file cannot be opened', async (source) => {
    const missing = createWriteStream(join(folder, 'missing', 'out.txt'));
    await expect(source.pipe(m.pipeTo(missing, { end: false }))).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('rejects if the last write fails', async () => {
    const full = new Writable({ write: (_, __, done) => void setImmediate(done, new Error('disk full')) });
    await expect(m.of('a').pipe(m.pipeTo(full, { end: false }))).rejects.toThrow('disk full');
  });

  it('still listens for the failure of its writes when the source has failed', async () => {
    const missing = createWriteStream(join(folder, 'missing', 'out.txt'));
    const source = m.concat(
      ['a'],
      m.throwError(() => 'failed'),
    );
    await expect(source.pipe(m.pipeTo(missing, { end: false }))).rejects.toBe('failed');
    expect(missing.listenerCount('error')).toBe(1);
    await closed(missing);
  });

  it('resolves when all is written', async () => {
    const stream = createWriteStream(join(folder, 'out.txt'));
    await m.of('a', 'b').pipe(m.pipeTo(stream, { end: false }));
    expect([readFileSync(stream.path, 'utf8'), stream.listenerCount('error')]).toEqual(['ab', 0]);
    await closed(stream.end());
  });

  it('does not wait for the reader of a transform', async () => {
    const stream = new PassThrough();
    await m.of('a'.repeat(100_000)).pipe(m.pipeTo(stream, { end: false }));
    expect(stream.read()).toHaveLength(100_000);
  });
});
