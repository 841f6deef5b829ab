import { example } from './example';

export const TOUR = example(
  'tour',
  'Drag a marble or edit the code, and every stage follows.',
  `const search = (query) => b.pipe(map((page) => query + page));

a.pipe(
  debounceTime(100),
  switchMap(search),
  bufferCount(2),
);`,
  'A@40 B@120 C@330 D@410 E@590 |@740',
  '1@70 2@150 3@230 |@290',
);
