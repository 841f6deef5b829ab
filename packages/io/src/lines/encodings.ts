import { KoreanDecoder } from './korean-decoder';

/** Decodes a run of bytes, chunk by chunk. It throws at bytes that are not valid, and is then of no more use. */
export interface StrictDecoder {
  readonly encoding: string;
  /** Without `bytes` it ends the run, which must not stop in the middle of a character. */
  decode(bytes?: Uint8Array): string;
}

/** What Node, Python, Java and Windows call the encodings that `TextDecoder` knows by other names. */
const ALIASES: readonly (readonly [spelling: RegExp, label: string])[] = [
  [/^(utf8(sig|bom)?|cp65001)$/, 'utf-8'],
  [/^((utf16|ucs2)(le)?|cp1200)$/, 'utf-16le'],
  [/^((utf16|ucs2)be|cp1201)$/, 'utf-16be'],
  [/^(cp932|shiftjis)$/, 'shift_jis'],
  [/^(cp949|euckr|uhc)$/, 'euc-kr'],
  [/^cp936$/, 'gbk'],
  [/^cp950$/, 'big5'],
  [/^eucjp$/, 'euc-jp'],
  [/^macroman$/, 'macintosh'],
  [/^cp(874|125\d)$/, 'windows-$1'],
  [/^koi8([ru])$/, 'koi8-$1'],
];

/** The standard name for an encoding's label, if this host can decode it. */
export function encodingNamed(label: string): string | undefined {
  const bare = label
    .toLowerCase()
    .replace(/[-_\s]/g, '')
    .replace(/^(windows|ms)(?=\d)/, 'cp');
  const alias = ALIASES.find(([spelling]) => spelling.test(bare));
  return standardName(label) ?? standardName(alias ? bare.replace(...alias) : bare);
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function strictDecoder(encoding: string): StrictDecoder {
  if (encoding === 'utf-8') return new Utf8Decoder();
  return encoding === 'euc-kr' ? new KoreanDecoder() : new HostDecoder(encoding);
}

/**
 * Decodes without the `stream` option for as long as the input is ASCII, which no chunk can cut. Node does that
 * four times as fast, and other text half as fast.
 */
class Utf8Decoder implements StrictDecoder {
  readonly encoding = 'utf-8';
  private readonly ascii = new TextDecoder();
  private general: HostDecoder | undefined = undefined;

  decode(bytes?: Uint8Array): string {
    if (!this.general) {
      const text = this.ascii.decode(bytes);
      if (!bytes || (text.length === bytes.length && !text.includes('\ufffd'))) return text;
    }
    return (this.general ??= new HostDecoder('utf-8')).decode(bytes);
  }
}

/** Characters that an encoding does not have. Node gives them for bytes that it has no mapping for. */
const PLACEHOLDERS: Partial<Record<string, RegExp>> = {
  big5: /[\x80\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f\ue000-\uf8ff]/,
  'windows-874': /[\ue000-\uf8ff]/,
};

/** Control characters that Node swaps with each other in Shift JIS and IBM 866, as IBM's own tables do. */
const SWAPPED = '\x1a\x1c\x7f';
const ANY_SWAPPED = /* @__PURE__ */ new RegExp(`[${SWAPPED}]`, 'g');

/** The host's `TextDecoder`, without the wrong text that Node's gives in a few encodings. */
class HostDecoder implements StrictDecoder {
  private readonly decoder: TextDecoder;
  /** What the host makes of `SWAPPED`. */
  private readonly controls: string;

  constructor(readonly encoding: string) {
    // The standard has one decoder for both, and Node's for GBK lacks part of it.
    this.decoder = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, {
      fatal: true,
      ignoreBOM: true,
    });
    this.controls = /^(shift_jis|ibm866)$/.test(encoding)
      ? this.decoder.decode(new TextEncoder().encode(SWAPPED))
      : SWAPPED;
  }

  decode(bytes?: Uint8Array): string {
    const { decoder, controls } = this;
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1, which garbles 0x80 to 0x9F.
    const text = bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode();
    if (PLACEHOLDERS[this.encoding]?.test(text)) throw new TypeError(`not valid ${this.encoding}`);
    return controls === SWAPPED
      ? text
      : text.replace(ANY_SWAPPED, (wrong) => SWAPPED[controls.indexOf(wrong)]);
  }
}
