import { of } from '@millrace/core';
import { zip } from '@millrace/operators-combination';

zip(of(1, 2), of('a', 'b')).subscribe(([n, letter]) => console.log(letter.repeat(n)));
// Output:
// a
// bb
