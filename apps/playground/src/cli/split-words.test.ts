import { expect, it } from 'vitest';
import { splitWords } from './split-words';

it.each([
  ['The cat, THE hat-stand; 42!', 'the cat the hat stand 42'],
  ["'Tis dogs' don’t rock'n'roll", "tis dogs don't rock'n'roll"],
  ['Café cafe\u0301 co\xadoperate', 'café café cooperate'],
  ['\x1b[31mError\x1b[0m: none', 'error none'],
  ['Привет, ΟΔΟΣ', 'привет οδος'],
  ['हिन्दी भाषा।', 'हिन्दी भाषा'],
  ['می\u200cخواهم،کتاب', 'می\u200cخواهم کتاب'],
  ['𐐀𐐁 ❤️ 👩‍👧 한국어 말', '𐐨𐐩 한국어 말'],
  ['今天天气。node很好', '今天 天气 node 很好'],
  ['ภาษาไทย', 'ภาษา ไทย'],
  ['東京のコーヒー', '東京 の コーヒー'],
])('splits %s', (line, words) => {
  expect([...splitWords(line)]).toEqual(words.split(' '));
});

it('cuts no word in a long run without spaces', () => {
  expect([...splitWords(`的${'今天天气'.repeat(1000)}`)].join(' ')).toBe(`的${' 今天 天气'.repeat(1000)}`);
});

it('takes a word of ten million letters', () => {
  expect([...splitWords(`${'я'.repeat(1e7)} b`)].map(({ length }) => length)).toEqual([1e7, 1]);
});

it('keeps its place while another line is split', () => {
  const first = splitWords('a b c');
  first.next();
  expect([[...splitWords('longer line')], [...first]]).toEqual([
    ['longer', 'line'],
    ['b', 'c'],
  ]);
});
