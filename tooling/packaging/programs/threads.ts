import { of } from '@millrace/core';
import { parallelMap, task } from '@millrace/threads';

declare const process: { argv: string[] };

of(2, 3)
  .pipe(parallelMap(task<number, number>(process.argv[2], 'square')))
  .subscribe((n) => console.log(n));
// Output:
// 4
// 9
