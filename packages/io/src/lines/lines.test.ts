import { runInNewContext } from 'node:vm';
import { config, Flow, from, Observable, of, Subject } from '@millrace/core';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LineError } from './line-error';
import { lines } from './lines';

const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const BOM = '\uFEFF';

/** Records the lines, and calls `onLine` with each and the flow. */
function record(source, options?, onLine?) {
  const seen = { lines: [], end: undefined, flow: new Flow() };
  const end = (how) => {
    seen.end = how;
    seen.flow.unsubscribe();
  };
  from(source)
    .pipe(lines(options))
    .attach({
      flow: seen.flow,
      next(line) {
        seen.lines.push(line);
        onLine?.(line, seen.flow);
      },
      error: end,
      complete: () => end('complete'),
    });
  return seen;
}

/** Cuts `bytes` into chunks of the given sizes, all in one buffer that is overwritten each time. */
function* reusing(bytes, sizes) {
  const buffer = Buffer.alloc(Math.max(...sizes) + 1);
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const copied = bytes.copy(buffer, 1, start, start + sizes[turn % sizes.length]);
    start += copied;
    yield buffer.subarray(1, 1 + copied);
    buffer.fill(0xff);
  }
}

/** The result, which must be the same for chunks of every size. */
function read(bytes, options?) {
  const outcome = (size) => {
    const { lines, end } = record(reusing(bytes, [size]), options);
    return end === 'complete' ? { lines } : { lines, line: end.line, message: end.message };
  };
  for (let size = 1; size < Math.min(bytes.length, 40); size++)
    expect(outcome(size)).toEqual(outcome(bytes.length));
  return outcome(bytes.length || 1);
}

describe('line endings', () => {
  it.each([
    ['', []],
    ['\n', ['']],
    ['a', ['a']],
    ['a\nb\r\nc\rd', ['a', 'b', 'c', 'd']],
    ['a\r\r\n\n\rb\r', ['a', '', '', '', 'b']],
    ['a\u2028b\u0085c\vd', ['a\u2028b\u0085c\vd']],
  ])('splits %j', (text, expected) => {
    expect(read(utf8(text))).toEqual({ lines: expected });
    expect(record([...text].flatMap((character) => [character, ''])).lines).toEqual(expected);
  });

  it('emits a line as soon as its CR is there', () => {
    const source = new Subject();
    const seen = record(source);
    source.next(utf8('a\r'));
    expect(seen.lines).toEqual(['a']);
  });

  it('takes views, buffers and strings in one stream', () => {
    const { buffer } = Uint8Array.from(utf8('abcd'));
    expect(record([buffer, '\n', new DataView(buffer, 1, 2), 'e']).lines).toEqual(['abcd', 'bce']);
  });
});

describe('encodings', () => {
  it.each([utf8, utf16le, utf16be])('follows a byte-order mark, whatever the option says (%#)', (encode) => {
    const bytes = encode(`${BOM}é😀\r\n${BOM}ਊ\u0d0a\u0a00\n`);
    const expected = { lines: ['é😀', `${BOM}ਊ\u0d0a\u0a00`] };
    expect(read(bytes)).toEqual(expected);
    expect(read(bytes, { encoding: 'windows-1252' })).toEqual(expected);
    expect(read(encode(BOM))).toEqual({ lines: [] });
  });

  it('drops a mark from text that is already decoded', () => {
    expect(record([`${BOM}a`]).lines).toEqual(['a']);
  });

  it.each([
    ['windows-1252', [0x80, 0x93, 0x9f, 10, 0x85, 0xe9], ['€“Ÿ', '…é']],
    ['latin1', [0xef, 0xbb], ['ï»']],
    ['shift_jis', [0x93, 0xfa, 0x96, 0x7b, 10, 0x8c, 0xea], ['日本', '語']],
    ['utf16le', utf16le('a\nb'), ['a', 'b']],
    ['ucs2', utf16le('a\nb'), ['a', 'b']],
    ['cp932', [0x87, 0x40, 0x1a, 0x7f], ['①\x1a\x7f']],
    ['cp949', [0xb0, 0xa1, 10, 0x8c, 0x63, 0xc6, 0x52, 0xa2, 0xe6], ['가', '똠힣€']],
    ['windows-949', [0x8c, 0x63], ['똠']],
    ['cp936', [0xd6, 0xd0, 0xa2, 0xe3], ['中€']],
    ['MS950', [0xa4, 0xa4], ['中']],
    ['cp874', [0xa1], ['ก']],
    ['utf_8_sig', utf8('é😀'), ['é😀']],
    ['latin-1', [0xe9], ['é']],
    ['UTF-16BE', utf16be('\0a\nb'), ['\0a', 'b']],
    ['utf-8', utf8('a\0b'), ['a\0b']],
  ])('decodes %s', (encoding, bytes, expected) => {
    expect(read(join(bytes), { encoding })).toEqual({ lines: expected });
  });

  it.each([
    ['a stray byte', join('a\r\nb\rc', [0xe9], 'd\ne\n'), undefined],
    ['a character cut by a line ending', join('a\nb\n', [0xe2, 0x82], '\nd'), undefined],
    ['a character cut by the end', join('a\nb\nc', [0xf0, 0x9f]), undefined],
    ['half a UTF-16 unit', join(utf16le(`${BOM}a\nb\n`), [0x41]), undefined],
    ['a lone surrogate', utf16be(`${BOM}a\r\nb\r\n\ud800\r\nd`), undefined],
    ['a last lone surrogate', utf16le(`${BOM}a\nb\n\ud800`), undefined],
    ['a Korean character cut by a line ending', join('a\nb\n', [0x8c], '\nd'), 'cp949'],
    ['a Korean character cut by the end', join('a\nb\n', [0x8c]), 'cp949'],
    ['Shift JIS that is taken for EUC-JP', join('a\nb\n', [0x83, 0x41], '\nd'), 'euc-jp'],
    ['a pair that Big5 does not have', join('a\nb\n', [0x81, 0x40], '\nd'), 'big5'],
    ['bad Shift JIS', join('a\nb\n', [0x82], '\nd'), 'shift_jis'],
  ])('names the line of %s, after the lines before it', (_, bytes, encoding) => {
    expect(read(bytes, { encoding })).toEqual({
      lines: ['a', 'b'],
      line: 3,
      message: expect.stringMatching(/^lines: line 3 is not valid .*encoding option/),
    });
  });

  it('fails when a string interrupts a character', () => {
    expect(record([join('a\n', [0xc3]), 'b\n'])).toMatchObject({
      lines: ['a'],
      end: { line: 2, option: 'encoding' },
    });
  });

  it.each([[[0xff, 0xfe, 0, 0, 97, 0, 0, 0]], [[0, 0, 0xfe, 0xff, 0, 0, 0, 97]]])(
    'refuses UTF-32 (%#)',
    (bytes) => {
      expect(read(join(bytes))).toEqual({ lines: [], line: 1, message: expect.stringContaining('UTF-32') });
    },
  );

  it.each([utf16le, utf16be])('does not take UTF-16 with no mark for UTF-8 (%#)', (encode) => {
    expect(read(encode('one\ntwo'))).toEqual({
      lines: [],
      line: 1,
      message: expect.stringContaining('utf-16le'),
    });
  });

  it('lets a NUL through once the input has proved to be text', () => {
    expect(read(utf8(`${'é'.repeat(1022)}\n\0`)).line).toBe(2);
    expect(read(utf8(`${'é'.repeat(1023)}\n\0`)).lines[1]).toBe('\0');
  });

  it('finds the line deep inside a large chunk', () => {
    const { lines, end } = record([join('né€\n'.repeat(50_000), [0xff], '\nmore')]);
    expect(lines).toEqual(Array(50_000).fill('né€'));
    expect(end).toBeInstanceOf(LineError);
    expect(end.line).toBe(50_001);
  });
});

describe('maxLineLength', () => {
  it('allows a line of just that length, and names the first longer one', () => {
    expect(read(utf8('abc\r\nabcd\r\na'), { maxLineLength: 3 })).toEqual({
      lines: ['abc'],
      line: 2,
      message: expect.stringMatching(/line 2 is longer than 3 .*maxLineLength/),
    });
  });

  it('stops an endless line at 64 Mi characters', () => {
    const chunk = 'x'.repeat(1024);
    let sent = 0;
    function* endless() {
      for (;;) yield (sent++, chunk);
    }
    expect(record(endless()).end.option).toBe('maxLineLength');
    expect(sent).toBe(65_537);
  });
});

describe('pauses', () => {
  const pause = (_, flow) => flow.pause();

  it('waits in the middle of a chunk, and pulls no other meanwhile', () => {
    let pulled = 0;
    function* chunks() {
      for (const chunk of ['a\nb\n', 'c\nd']) yield (pulled++, chunk);
    }
    const seen = record(chunks(), {}, pause);
    expect([seen.lines, pulled]).toEqual([['a'], 1]);
    seen.flow.resume();
    seen.flow.resume();
    expect([seen.lines, seen.end]).toEqual([['a', 'b', 'c'], undefined]);
    seen.flow.resume();
    expect([seen.lines, seen.end]).toEqual([['a', 'b', 'c', 'd'], 'complete']);
  });

  it("delivers whole lines before the source's error, and not the unfinished one", () => {
    const source = new Observable((subscriber) => {
      subscriber.next('a\nb\nc');
      subscriber.error('boom');
    });
    const seen = record(source, {}, pause);
    expect(seen.end).toBeUndefined();
    seen.flow.resume();
    seen.flow.resume();
    expect(seen).toMatchObject({ lines: ['a', 'b'], end: 'boom' });
  });

  it('stops in the middle of a chunk when its consumer leaves', () => {
    const seen = record(of('a\nb\nc'), {}, (_, flow) => flow.unsubscribe());
    expect(seen).toMatchObject({ lines: ['a'], end: undefined });
  });

  it('puts a chunk that is fed back after the one in hand', () => {
    const source = new Subject();
    const seen = record(source, {}, (line) => line === 'a' && source.next('c\n'));
    source.next('a\nb\n');
    expect(seen.lines).toEqual(['a', 'b', 'c']);
  });

  it('obeys the queue limit', () => {
    const { queueLimit } = config;
    onTestFinished(() => void (config.queueLimit = queueLimit));
    config.queueLimit = 3;
    const source = new Subject();
    const seen = record(source, {}, pause);
    for (let count = 0; count < 5; count++) source.next('a\n');
    expect(seen.end).toMatchObject({ name: 'BackpressureError', message: expect.stringMatching(/^lines:/) });
  });
});

it('gives the same lines and error for any encoding, chunking and pauses', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '€', '😀', 'ਊ', '\r', '\n', '\r\n'),
    maxLength: 30,
  });
  const codec = fc.constantFrom([utf8, [0xff]], [utf16le, [0, 0xdc]], [utf16be, [0xdc, 0]]);
  const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  const property = fc.property(
    text,
    fc.option(text),
    codec,
    sizes,
    fc.boolean(),
    fc.nat(3),
    (good, rest, [encode, bad], sizes, waits, every) => {
      const bytes = rest === null ? encode(BOM + good) : join(encode(BOM + good), bad, encode(rest));
      const chunks = reusing(bytes, sizes);
      const hasty = new Observable((subscriber) => {
        for (const chunk of chunks) subscriber.next(chunk);
        subscriber.complete();
      });
      let count = 0;
      const seen = record(waits ? chunks : hasty, {}, (_, flow) => {
        expect(flow.paused).toBe(false);
        if (++count % every === 0) flow.pause();
      });
      while (seen.flow.paused) seen.flow.resume();

      const expected = good.split(/\r\n|\r|\n/);
      if (rest !== null || expected.at(-1) === '') expected.pop();
      expect(seen.lines).toEqual(expected);
      expect(seen.end.line ?? seen.end).toBe(rest === null ? 'complete' : expected.length + 1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('refuses wrong arguments and chunks', () => {
  expect(() => lines({ encoding: 'klingon' })).toThrow(RangeError);
  expect(() => lines({ encoding: 8 })).toThrow(/lines: encoding must be a string/);
  expect(() => lines({ maxLineLength: 0 })).toThrow(/lines: maxLineLength/);
  expect(() => lines('latin1')).toThrow(/lines: options must be an object/);
  expect(record([42]).end).toEqual(new TypeError('lines: a chunk must be a string or bytes, but got 42'));
});

it('takes a buffer from another realm', () => {
  const seen = [];
  of(runInNewContext('Uint8Array.of(97, 10, 98).buffer'))
    .pipe(lines())
    .subscribe((line) => seen.push(line));
  expect(seen).toEqual(['a', 'b']);
});
