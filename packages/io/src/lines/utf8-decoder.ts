import { joinBytes } from './bytes';

/**
 * Decodes UTF-8, and keeps a character that a chunk has cut for the next. `TextDecoder` would do that with its
 * `stream` option, but Node's then takes several times as long.
 */
export class Utf8Decoder {
  readonly encoding = 'utf-8';
  private readonly decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  private cut = new Uint8Array();

  decode(chunk?: Uint8Array): string {
    const bytes = chunk ? joinBytes(this.cut, chunk) : this.cut;
    const end = chunk ? endOfWholeCharacters(bytes) : bytes.length;
    this.cut = bytes.slice(end);
    return this.decoder.decode(bytes.subarray(0, end));
  }
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let start = length - 1; start >= Math.max(0, length - 3) && bytes[start] >= 0x80; start--) {
    // A character's first byte starts with as many ones as it has bytes. Any other starts with a single one.
    const size = Math.clz32(~bytes[start] << 24);
    if (size > 1) return start + size > length ? start : length;
  }
  return length;
}
