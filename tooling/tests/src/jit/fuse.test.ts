import { execFileSync } from 'node:child_process';
import {
  distinctUntilChanged,
  filter,
  from,
  fuse,
  lastValueFrom,
  map,
  mergeMap,
  of,
  range,
  reduce,
  Subject,
  take,
} from 'millrace';
import { describe, expect, it, vi } from 'vitest';
import { CACHE_SIZE } from '../../../../packages/jit/src/compile';
import { fuseAfter } from '../../../../packages/jit/src/runs';

/** Collects the source text of every function that is generated from now on. */
function watchCompiler() {
  const sources = [];
  const construct = (Original, parts) => {
    sources.push(parts.at(-1));
    return new Original(...parts);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return sources;
}

const sum = () => reduce((total, n) => total + n, 0);

describe('fuse', () => {
  it('compiles nothing for a short stream, even one cut from a long source', async () => {
    const sources = watchCompiler();
    expect(
      await lastValueFrom(
        range(0, 1e9).pipe(
          fuse(
            map((n) => n + 101),
            take(100),
            sum(),
          ),
        ),
      ),
    ).toBe(15_050);
    expect(sources).toEqual([]);
  });

  it.each([
    ['filter', [map((n) => n + 200), filter((n) => n % 2 === 0)], map((n) => -n), -12_450],
    ['map', [filter((n) => n < 50), map((n) => n >> 1)], distinctUntilChanged(), 300],
  ])(
    'compiles the rest of a run whose last %s the next operator takes over',
    async (_, run, after, total) => {
      const sources = watchCompiler();
      expect(await lastValueFrom(range(0, 100).pipe(fuseAfter(3, run), after, sum()))).toBe(total);
      expect(sources).toHaveLength(1);
    },
  );

  it('compiles in mid-stream, and carries indexes and totals over', () => {
    const sources = watchCompiler();
    const input = new Subject();
    const totals = [];
    input
      .pipe(
        fuse(
          map((_, index) => index + 102),
          sum(),
        ),
      )
      .subscribe((total) => totals.push(total));
    for (let n = 0; n < 50_000; n++) input.next('x');
    input.complete();
    expect(sources).toHaveLength(1);
    expect(totals).toEqual([(50_000 * 49_999) / 2 + 50_000 * 102]);
  });

  it('counts the values of many subscriptions together', () => {
    const sources = watchCompiler();
    const stream = range(0, 1000).pipe(fuse(map((n) => n + 103)));
    for (let round = 0; round < 30; round++) stream.subscribe();
    expect(sources).toHaveLength(1);
  });

  it('reuses code when the same pipeline is built again, but not for other callbacks', async () => {
    const sources = watchCompiler();
    const total = (offset) =>
      lastValueFrom(
        range(0, 30_000).pipe(
          fuse(
            map((n) => n - n + offset),
            sum(),
          ),
        ),
      );
    expect([await total(1), await total(2)]).toEqual([30_000, 60_000]);
    expect(sources).toHaveLength(1);
    await lastValueFrom(
      range(0, 30_000).pipe(
        fuse(
          map((n) => n + 104),
          sum(),
        ),
      ),
    );
    expect(sources).toHaveLength(2);
  });

  it('takes up the code of an earlier pipeline sooner than it would compile its own', () => {
    const isGenerated = () => new Error().stack.split('\n').some((frame) => frame.includes('(eval at'));
    const sample = (count) => {
      const generated = [];
      const look = (n) => (n === 1000 || n === 3000) && generated.push(isGenerated());
      range(0, count)
        .pipe(fuse(map(look)))
        .subscribe();
      return generated;
    };
    expect(sample(30_000)).toEqual([false, false]);
    expect(sample(5000)).toEqual([false, true]);
  });

  it('compiles the runs on both sides of an operator that it cannot fuse', async () => {
    const sources = watchCompiler();
    const fused = fuse(
      map((n) => n + 105),
      mergeMap((n) => [n, n]),
      filter((n) => n === 30_104),
      sum(),
    );
    expect(await lastValueFrom(range(0, 30_000).pipe(fused))).toBe(60_208);
    expect(sources).toHaveLength(2);
  });

  it('keeps callback text and data out of the generated source', () => {
    const sources = watchCompiler();
    from(['secret-data', 'secret-data'])
      .pipe(fuseAfter(0, [map((text) => `${text} secret-code`), take(987_654)]))
      .subscribe();
    expect(sources).toHaveLength(1);
    expect(sources[0]).not.toMatch(/secret|98765/);
  });

  it('forgets the least recently used pipeline when its cache is full', () => {
    const callbacks = Array.from({ length: CACHE_SIZE + 1 }, (_, n) => new Function(`return 'cached ${n}'`));
    const sources = watchCompiler();
    const use = (callback) =>
      of(1, 2)
        .pipe(fuseAfter(0, [map(callback)]))
        .subscribe();
    callbacks.forEach(use);
    use(callbacks.at(-1));
    expect(sources).toHaveLength(CACHE_SIZE + 1);
    use(callbacks[0]);
    expect(sources).toHaveLength(CACHE_SIZE + 2);
  });

  it('pulls no further than a paused consumer has asked', async () => {
    let mapped = 0;
    for await (const n of range(1, Infinity).pipe(fuse(map((n) => (mapped = n))))) if (n === 30_000) break;
    expect(mapped).toBe(30_000);
  });

  it('falls back to the plain operators where code generation is forbidden', () => {
    const script = `import { filter, fuse, range, reduce } from 'millrace';
      range(0, 100000).pipe(fuse(filter((n) => n % 2), reduce((count) => count + 1, 0))).subscribe((n) => console.log(String(n)));`;
    const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script];
    expect(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' })).toBe(
      '50000\n',
    );
  });

  it('names itself when given something that is not an operator', () => {
    expect(() => fuse(map(String), undefined)).toThrow(
      new TypeError('fuse: each operator must be a function, but got undefined'),
    );
  });
});
