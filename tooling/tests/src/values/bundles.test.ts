import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import * as first from 'millrace';
import { expect, it } from 'vitest';

async function bundle(names: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from 'millrace';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    // Without this, the workspace's `paths` would lead to the sources and not to the built packages.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    write: false,
  });
  return outputFiles[0].text;
}

it('a bundle of all the operators that have a value form holds no code of values', async () => {
  const operators =
    'of, map, filter, scan, debounce, throttle, sample, buffer, switchMap, mergeMap, concatMap, catchError, withBackpressure, merge';
  const [streams, values] = await Promise.all([bundle(operators), bundle(`${operators}, reflex`)]);
  for (const mark of [
    'nextObserver',
    'StatefulRule',
    'MapRule',
    'Watcher',
    'disposer',
    'boundSubscribe',
    'asReadonly',
  ]) {
    expect(values).toContain(mark);
    expect(streams).not.toContain(mark);
  }
});

it('values from two copies of core combine without a glitch, and share batches and scopes', async () => {
  const url = `data:text/javascript;base64,${Buffer.from(await bundle('batch, combine, computed, map, reflex, scan, scope')).toString('base64')}`;
  const second = (await import(/* @vite-ignore */ url)) as typeof first;
  expect(second.reflex).not.toBe(first.reflex);
  const x = first.reflex({ initialValue: 1 });
  const y = second.reflex({ initialValue: 1 });
  const seen: unknown[] = [];
  const runs: number[] = [];
  const dispose = second.scope(() => {
    const sum = first.computed([x, y], ([a, b]) => a + b);
    const tracked = second.computed(() => x.value + sum.value);
    first.effect(() => runs.push(tracked.value - y.value));
    const followed = first.switchMap(x, () => second.scan(y, (_, n) => n, 0));
    first
      .map(second.combine([second.map(x, (n) => n * 10), sum, followed]), String)
      .subscribe((text) => seen.push(text));
  });
  x.setValue(2);
  second.batch(() => [x, y].forEach((value) => value.setValue(3)));
  dispose();
  y.setValue(4);
  expect(seen).toEqual(['10,2,1', '20,3,1', '30,6,3']);
  expect(runs).toEqual([2, 4, 6]);
});

// The first release knows no effects. It takes each target for a node, and each edge without one for a watcher's.
it('an effect runs for a write that an older copy of core propagates', () => {
  const x = first.reflex({ initialValue: 1 });
  const seen: number[] = [];
  first.effect(() => seen.push(x.value));
  const { node } = x;
  Object.assign(node, { current: 2, version: node.version + 1 });
  const { target } = node.observers;
  target.flags |= 1;
  const { reader: watcher, ...edge } = target.observers;
  expect([edge.target, edge.nextObserver]).toEqual([undefined, undefined]);
  expect(watcher.edge.previousObserver).toBeDefined();
  expect(watcher.edge.source.flags & 7).toBe(0);
  if (watcher.read()) watcher.deliver();
  expect(seen).toEqual([1, 2]);
});
