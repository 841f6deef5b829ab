/**
 * Decodes what the web calls EUC-KR and Windows calls code page 949. Node's decoder has only the original EUC-KR,
 * and turns the 8,822 syllables that Windows added into other characters.
 */
export class KoreanDecoder {
  readonly encoding = 'euc-kr';
  /** The first byte of a pair, or 0. */
  private lead = 0;

  decode(bytes?: Uint8Array): string {
    if (!bytes && this.lead) throw new TypeError('not valid euc-kr');
    const characters = (pairs ??= readPairs());
    const units: string[] = [];
    for (const byte of bytes ?? []) {
      if (!this.lead && byte >= 0x80) this.lead = byte;
      else {
        const unit = this.lead ? characters.get((this.lead << 8) | byte) : String.fromCharCode(byte);
        if (unit === undefined) throw new TypeError('not valid euc-kr');
        units.push(unit);
        this.lead = 0;
      }
    }
    return units.join('');
  }
}

/** The character of each pair of bytes. */
let pairs: Map<number, string> | undefined;

function readPairs(): Map<number, string> {
  const host = new TextDecoder('euc-kr');
  // Two signs that came to the original set late.
  const found = new Map([
    [0xa2e6, '€'],
    [0xa2e7, '®'],
  ]);
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const character = host.decode(Uint8Array.of(lead, trail));
      if (!/[\ue000-\uf8ff\ufffd]/.test(character)) found.set((lead << 8) | trail, character);
    }
  }
  // The syllables that the original set lacks follow in Unicode's order, on the pairs that it leaves free.
  const original = new Set(found.values());
  let pair = 0x8140;
  for (let code = 0xac00; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (original.has(syllable)) continue;
    do pair++;
    while (!isExtension(pair >> 8, pair & 0xff));
    found.set(pair, syllable);
  }
  return found;
}

function isExtension(lead: number, trail: number): boolean {
  const isLetter = (trail >= 0x41 && trail <= 0x5a) || (trail >= 0x61 && trail <= 0x7a);
  return isLetter || (trail >= 0x81 && trail <= (lead < 0xa1 ? 0xfe : 0xa0));
}
