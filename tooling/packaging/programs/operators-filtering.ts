import { range } from '@millrace/core';
import { filter, take } from '@millrace/operators-filtering';

range(1, Infinity)
  .pipe(
    filter((n) => n % 2 === 0),
    take(2),
  )
  .subscribe((n) => console.log(n));
// Output:
// 2
// 4
