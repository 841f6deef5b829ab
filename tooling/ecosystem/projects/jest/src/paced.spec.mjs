import { concatMap, lastValueFrom, range, toArray } from 'millrace';
import { expect, it } from '@jest/globals';

it('runs a pipeline', async () => {
  const doubled = range(1, 3).pipe(
    concatMap(async (n) => n * 2),
    toArray(),
  );
  await expect(lastValueFrom(doubled)).resolves.toEqual([2, 4, 6]);
});
