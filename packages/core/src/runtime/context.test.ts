import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, expect, test, vi } from 'vitest';
import { bindContext } from './context';

afterEach(() => vi.restoreAllMocks());

test('a bound callback runs in the context in which it was bound, and leaves that of its caller alone', () => {
  const user = new AsyncLocalStorage();
  const greet = user.run('ann', () => bindContext((word) => `${word} ${user.getStore()}`));
  const anonymous = bindContext(() => user.getStore());
  user.run('bob', () => {
    expect([greet('hello'), anonymous(), user.getStore()]).toEqual(['hello ann', undefined, 'bob']);
  });
});

test('a host without contexts gets the callback itself', async () => {
  vi.resetModules();
  const fresh = await import('./context');
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const callback = () => 1;
  expect(fresh.bindContext(callback)).toBe(callback);
});
