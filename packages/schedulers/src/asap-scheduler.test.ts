import { expect, it } from 'vitest';
import { asapScheduler } from './index';

it('asapScheduler runs what is waiting in one microtask, and what that schedules in another', async () => {
  const log = [];
  await new Promise((resolve) => {
    asapScheduler.schedule(() => {
      log.push('a');
      asapScheduler.schedule(() => resolve(log.push('nested')));
    });
    queueMicrotask(() => log.push('other'));
    asapScheduler.schedule(() => log.push('b'));
    log.push('now');
  });
  expect(log).toEqual(['now', 'a', 'b', 'other', 'nested']);
});
