import { type Observable, of } from '@millrace/core';
import { fuse } from '@millrace/jit';

const asText = (_source: Observable<number>): Observable<string> => of('fused');
of(1)
  .pipe(fuse(asText))
  .subscribe((text) => console.log(text.toUpperCase()));
// Output:
// FUSED
