import { of } from '@millrace/core';
import { lines, toNodeReadable } from '@millrace/io';

void (async () => {
  for await (const line of toNodeReadable(of('one\ntw', 'o').pipe(lines()))) console.log(line);
})();
// Output:
// one
// two
