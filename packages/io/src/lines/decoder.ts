import { joinBytes, plainBytes } from './bytes';
import { type StrictDecoder, strictDecoder } from './encodings';

/** Byte-order marks. UTF-32's come first, because one of them begins with one of UTF-16's. */
const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** The most bytes that become one string. A chunk may be larger than any string can be. */
const PIECE = 65_536;

/** How many characters at the start of undeclared input are searched for a NUL. */
const PROBE = 1024;

/**
 * Turns chunks of bytes into text, and keeps no reference to a chunk. At bytes that it cannot decode, it hands
 * over the lines before theirs and sets `problem`. A byte-order mark is decoded like any character.
 */
export class Decoder {
  /** What is wrong with the line at which the text stops, worded to follow "line 7". */
  problem: string | undefined = undefined;
  /** Made when the first bytes have told the encoding. */
  private decoder: StrictDecoder | undefined = undefined;
  private marked = false;
  /** Bytes that wait for the next chunk: what may be the start of a mark, or half a UTF-16 unit. */
  private held = new Uint8Array();
  private toProbe = 0;

  constructor(
    private readonly declared: string | undefined,
    private readonly accept: (text: string) => void,
  ) {}

  write(chunk: Uint8Array): void {
    const bytes = joinBytes(this.held, chunk);
    const decoder = this.decoder ?? (mayBecomeMark(bytes) ? undefined : this.open(bytes));
    const end = decoder ? bytes.length - (bytes.length % unitOf(decoder)) : 0;
    this.held = Uint8Array.from(bytes.subarray(end));
    for (let start = 0; start < end && !this.problem; start += PIECE) {
      this.decodePiece(decoder!, plainBytes(bytes.subarray(start, Math.min(start + PIECE, end))));
    }
  }

  /** Ends a run of bytes, which must not stop in the middle of a character. */
  flush(): void {
    const { held } = this;
    const decoder = this.decoder ?? (held.length ? this.open(held) : undefined);
    this.held = new Uint8Array();
    if (decoder && !(this.decode(decoder, held) && this.decode(decoder))) this.reject(decoder);
  }

  private open(start: Uint8Array): StrictDecoder | undefined {
    const marked = MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte))?.[0];
    if (marked === 'utf-32') {
      this.problem =
        'has the byte-order mark of UTF-32, which the encoding option does not cover. Convert the input to UTF-8.';
      return undefined;
    }
    const encoding = marked ?? this.declared;
    this.marked = marked !== undefined;
    if (!encoding) this.toProbe = PROBE;
    return (this.decoder = strictDecoder(encoding ?? 'utf-8'));
  }

  // A decoder that throws does not say where, and loses its state. But it has none to lose after a line ending,
  // so once the first line is through, a new decoder can go over the rest again, line by line.
  private decodePiece(decoder: StrictDecoder, bytes: Uint8Array): void {
    let start = endOfLine(decoder, bytes, 0);
    if (this.decode(decoder, bytes.subarray(0, start))) {
      if (this.decode(decoder, bytes.subarray(start))) return;
      const second = strictDecoder(decoder.encoding);
      for (let end; start < bytes.length; start = end) {
        end = endOfLine(decoder, bytes, start);
        if (!this.decode(second, bytes.subarray(start, end))) break;
      }
    }
    this.reject(decoder);
  }

  /** Hands over the text of `bytes`, or without them what the decoder still holds. Returns whether all is well. */
  private decode(decoder: StrictDecoder, bytes?: Uint8Array): boolean {
    if (this.problem) return false;
    let text: string;
    try {
      text = decoder.decode(bytes);
    } catch {
      return false;
    }
    // Most UTF-16 and UTF-32 is also valid UTF-8, with NULs between the letters.
    const nul = this.toProbe > 0 ? text.slice(0, this.toProbe).indexOf('\0') : -1;
    this.toProbe -= text.length;
    this.accept(nul < 0 ? text : text.slice(0, nul));
    if (nul < 0) return true;
    this.problem =
      'has a NUL byte, so the input may be binary, or UTF-16 with no byte-order mark. Set the encoding option to utf-16le or utf-16be, or to utf-8 to read it as it is.';
    return false;
  }

  private reject({ encoding }: StrictDecoder): void {
    this.problem ??= this.marked
      ? `is not valid ${encoding}, so the input is damaged: its byte-order mark says ${encoding}, and overrides the encoding option.`
      : `is not valid ${encoding}. Set the encoding option to what the input is written in, such as windows-1252 or utf-16le.`;
  }
}

function mayBecomeMark(start: Uint8Array): boolean {
  return MARKS.some(
    ([, mark]) => start.length < mark.length && start.every((byte, index) => mark[index] === byte),
  );
}

/** The bytes in a line ending. */
function unitOf({ encoding }: StrictDecoder): number {
  return encoding.startsWith('utf-16') ? 2 : 1;
}

/** The index after the next CR or LF, or the end. No encoding has either unit inside another character. */
function endOfLine(decoder: StrictDecoder, bytes: Uint8Array, start: number): number {
  const unit = unitOf(decoder);
  const low = decoder.encoding === 'utf-16be' ? 1 : 0;
  for (let index = start; index < bytes.length; index += unit) {
    const byte = bytes[index + low];
    if ((byte === 0x0a || byte === 0x0d) && (unit === 1 || bytes[index + 1 - low] === 0)) return index + unit;
  }
  return bytes.length;
}
