import { filter, lines, of } from 'millrace';
import { expect, it } from 'vitest';

it('a loop over lines reads one at a time, also through a stage that drops some', async () => {
  const log = [];
  const kept = of('a\nb\n-\nc\n-\n', '-\nd').pipe(
    lines(),
    filter((line) => log.push(`read ${line}`) && line !== '-'),
  );
  for await (const line of kept) log.push(line);
  expect(log.join()).toBe('read a,a,read b,b,read -,read c,c,read -,read -,read d,d');
});
