import { example } from './example';

export const TOUR = example(
  'tour',
  'Drag a marble or edit the code, and every stage follows.',
  `const search = (query) => b.pipe(map((page) => query + page));

a.pipe(
  debounceTime(80),
  switchMap(search),
  bufferCount(2),
);`,
  'A@40 B@100 C@330 D@390 E@560 |@700',
  '1@70 2@140 3@220 |@270',
);
