import { bufferCount, withBackpressure } from '@millrace/backpressure';
import { range } from '@millrace/core';

range(1, 3)
  .pipe(bufferCount(2), withBackpressure({ strategy: 'buffer' }))
  .subscribe((batch) => console.log(batch.join('+')));
// Output:
// 1+2
// 3
