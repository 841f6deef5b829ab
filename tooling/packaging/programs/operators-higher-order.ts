import { of } from '@millrace/core';
import { concatMap } from '@millrace/operators-higher-order';

of(1, 2)
  .pipe(concatMap((n) => Promise.resolve(n * 10)))
  .subscribe((n) => console.log(n));
// Output:
// 10
// 20
