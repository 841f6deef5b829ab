import { of } from '@millrace/core';
import { map, reduce } from '@millrace/operators-transformation';

of('a', 'bc')
  .pipe(
    map((text) => text.length),
    reduce((sum, n) => sum + n, 0),
  )
  .subscribe((n) => console.log(n));
// Output:
// 3
