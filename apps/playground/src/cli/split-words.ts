import { stripVTControlCharacters } from 'node:util';

/** The most that a pattern below takes at once. It keeps a way back at each step, and megabytes would overflow. */
const STRIDE = 1000;
const GAP = /[^\p{L}\p{N}]{0,1000}/uy;
/** Marks belong to a word. So do apostrophes and zero-width joiners, if more of it follows. */
const WORD = /(?:[\p{L}\p{M}\p{N}]|(?:'|\u200c|\u200d)(?=[\p{L}\p{M}\p{N}])){0,1000}/uy;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const BEYOND_ASCII = /[^\0-\x7f]/;
/** Starts a colour code in a saved log. */
const ESCAPE = '\x1b';
const SOFT_HYPHEN = '\xad';

/** How much text the segmenter gets at once: its time grows with the square of that. */
const WINDOW = 512;
let segmenter: Intl.Segmenter | undefined;

/** The words of a line, in lower case and NFC. They come one by one, because a line may hold millions. */
export function* splitWords(line: string): Generator<string> {
  let text = (line.includes(ESCAPE) ? stripVTControlCharacters(line) : line).toLowerCase();
  let hasUnspaced = false;
  if (BEYOND_ASCII.test(text)) {
    text = text.replaceAll(SOFT_HYPHEN, '').replaceAll('’', "'").normalize();
    hasUnspaced = UNSPACED.test(text);
  }
  for (let end = 0, start; (start = skip(GAP, text, end)) < text.length;) {
    end = skip(WORD, text, start);
    const run = detach(text.slice(start, end));
    if (hasUnspaced && UNSPACED.test(run)) for (const word of segment(run)) yield detach(word);
    else yield run;
  }
}

/** Where a run of `pattern` that starts at `from` ends. Unlike `exec`, it allocates nothing. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  while (pattern.test(text) && pattern.lastIndex - from >= STRIDE) from = pattern.lastIndex;
  return pattern.lastIndex;
}

/** In V8 a slice of 13 characters or more keeps its whole chunk of the file alive. A copy does not. */
function detach(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice).toString();
}

/** Splits a run of letters with the host's dictionaries, which is many times slower than the patterns. */
function* segment(run: string): Generator<string> {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  for (let start = 0; start < run.length;) {
    const isCut = start + WINDOW < run.length;
    for (const { segment: word, index, isWordLike } of segmenter.segment(run.slice(start, start + WINDOW))) {
      // Words near the cut are left to the next window, which sees what follows them.
      if (isCut && index > 0 && index + word.length > WINDOW * 0.9) break;
      if (isWordLike) yield word;
      start += word.length;
    }
  }
}
