import { example } from './example';

const WRITES = '2@200 3@450 4@700';

export const values = [
  example(
    'reflex',
    'State: a subscriber gets the current value, and then each change.',
    'const level = reflex({ initialValue: 1 });\na.subscribe(level.setValue);\n\nlevel;',
    '2@200 2@450 3@700',
  ),
  example('toReflex', 'Holds the latest item of a stream as a value.', 'toReflex(a, 1);', WRITES),
  example(
    'computed',
    'Derives a value from several others.',
    'const amount = toReflex(a, 1);\nconst price = toReflex(b, 10);\n\ncomputed([amount, price], ([n, each]) => n * each);',
    WRITES,
    '25@560',
  ),
  example(
    'combine',
    'Never shows a mix of old and new, as combineLatest does.',
    'const x = toReflex(a, 1);\nconst tenfold = map(x, (n) => n * 10);\n\ncombine([x, tenfold]);\ncombineLatest([x, tenfold]);',
    WRITES,
  ),
  example(
    'batch',
    'Makes several writes one change.',
    'const x = reflex({ initialValue: 0 });\nconst y = reflex({ initialValue: 0 });\na.subscribe((n) => batch(() => [x.setValue(n), y.setValue(-n)]));\n\ncombine([x, y]);',
    WRITES,
  ),
];
