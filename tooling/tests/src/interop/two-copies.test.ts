import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import {
  concatMap,
  config,
  from,
  isObservable,
  lastValueFrom,
  of,
  Subscription,
  take,
  TestScheduler,
  toArray,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';

const entry = fileURLToPath(new URL('../../../../packages/core/src/index.ts', import.meta.url));
const [{ text }] = buildSync({
  entryPoints: [entry],
  bundle: true,
  define: { 'import.meta.dropIn': 'false' },
  write: false,
  globalName: 'core',
  target: 'node20',
}).outputFiles;
const other = new Function(`${text}; return core;`)();

describe('a second copy of core', () => {
  it('has streams that count as our own', () => {
    expect(other.Subscription).not.toBe(Subscription);
    expect(isObservable(other.EMPTY)).toBe(true);
    expect(from(other.EMPTY)).toBe(other.EMPTY);
  });

  it('obeys our pauses and unsubscription', async () => {
    let pulled = 0;
    const endless = other.generate({ initialState: 0, iterate: () => ++pulled });
    expect(
      await lastValueFrom(
        endless.pipe(
          concatMap(async (n) => n),
          take(2),
          toArray(),
        ),
      ),
    ).toEqual([0, 1]);
    expect(pulled).toBeLessThanOrEqual(130);
  });

  it('takes our streams and subscriptions', async () => {
    expect(await other.lastValueFrom(other.defer(() => of(1, 2)))).toBe(2);
    const teardown = vi.fn();
    const parent = new other.Subscription();
    parent.add(new Subscription(teardown));
    parent.unsubscribe();
    expect(teardown).toHaveBeenCalledOnce();
  });

  it('shares the config and virtual time', () => {
    expect(other.config).toBe(config);
    new TestScheduler().run(({ expectObservable }) =>
      expectObservable(other.timer(3)).toBe('---(a|)', { a: 0 }),
    );
  });
});
