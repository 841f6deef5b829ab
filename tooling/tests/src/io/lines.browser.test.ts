import { from, lines } from 'millrace';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../browser/chromium';
import { openBundledPage } from './bundled-page';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

test.each(['utf-8', 'latin1'])('lines reads %s from a shared or resizable buffer', async (encoding) => {
  const page = await openBundledPage(browser, 'from, lines', ISOLATED);
  const read = await page.evaluate((encoding) => {
    const buffers = [new SharedArrayBuffer(2), new ArrayBuffer(2, { maxByteLength: 8 })];
    for (const buffer of buffers) new Uint8Array(buffer).set([97, 10]);
    const seen = [];
    globalThis
      .from([...buffers, new Uint8Array(buffers[0])])
      .pipe(globalThis.lines({ encoding }))
      .subscribe({ next: (line) => seen.push(line), error: (error) => seen.push(String(error)) });
    return seen;
  }, encoding);
  expect(read).toEqual(['a', 'a', 'a']);
});

test.each(['euc-kr', 'gbk', 'shift_jis', 'ibm866'])(
  "in Node, lines reads every character of %s as Chromium's decoder does",
  async (encoding) => {
    const page = await openBundledPage(browser, 'lines', {});
    const characters = await page.evaluate((encoding) => {
      const decoder = new TextDecoder(encoding);
      const sequences = Array.from({ length: 0x10000 }, (_, n) => (n > 0xff ? [n >> 8, n & 0xff] : [n]));
      return sequences
        .map((bytes) => [bytes, decoder.decode(Uint8Array.from(bytes))])
        .filter(([, text]) => /^[^\r\n\x80\ufffd]$/u.test(text));
    }, encoding);
    expect(characters.length).toBeGreaterThan(250);
    const seen = [];
    const chunks = from(characters.map(([bytes]) => Uint8Array.of(...bytes, 10)));
    await chunks.pipe(lines({ encoding })).forEach((line) => void seen.push(line));
    expect(seen).toEqual(characters.map(([, text]) => text));
  },
);
