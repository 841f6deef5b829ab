import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs `program` on the sources, in a process with a small heap, and returns the JSON that it prints. */
function runAlone(program) {
  const [{ text }] = buildSync({
    stdin: { contents: `import * as m from 'millrace';\n${program}`, resolveDir: path('.') },
    tsconfig: path('../../../../tsconfig.json'),
    bundle: true,
    write: false,
    format: 'esm',
    target: 'node20',
  }).outputFiles;
  const flags = ['--expose-gc', '--max-old-space-size=96', '--input-type=module'];
  return JSON.parse(
    execFileSync(process.execPath, flags, { input: text, encoding: 'utf8', timeout: 50_000 }),
  );
}

it('a silent source beside a million large values keeps none of them', () => {
  const growth = runAlone(`
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const silent = new m.Subject();
    const large = (n) => [n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n];
    async function* later() { for (let n = 0; n < 1e6; n++) yield large(n); }
    const now = m.range(0, 1e6).pipe(m.map(large));
    const streams = {
      merge: m.merge(silent, now),
      'merge, asynchronous': m.merge(silent, new Promise(() => {}), later()),
      mergeMap: m.range(-1, 1e6 + 1).pipe(m.mergeMap((n) => (n < 0 ? silent : [large(n)]))),
      takeUntil: now.pipe(m.takeUntil(silent)),
      race: m.race(silent, now),
    };
    const growth = {};
    for (const [name, stream] of Object.entries(streams)) {
      let early;
      for await (const size of stream.pipe(m.filter(([n]) => n === 1e4 || n === 1e6 - 1), m.map(heap), m.take(2))) {
        growth[name] = size - (early ??= size);
      }
    }
    console.log(JSON.stringify(growth));`);
  expect(Object.keys(growth)).toHaveLength(5);
  // A single pointer for each value would be 4 MB or more.
  for (const [name, bytes] of Object.entries(growth)) expect(bytes, name).toBeLessThan(1_000_000);
});

it('a source that cannot wait, into a stuck concatMap, fails at the default limit and not for lack of memory', () => {
  const outcome = runAlone(`
    let sent = 0;
    new m.Observable((subscriber) => { while (!subscriber.closed) subscriber.next(sent++); })
      .pipe(m.concatMap(() => m.NEVER))
      .subscribe({ error: ({ name, message }) => console.log(JSON.stringify({ name, message, sent })) });`);
  expect(outcome).toEqual({
    name: 'BackpressureError',
    message: expect.stringMatching(/^concatMap: 4194304 values .*withBackpressure/),
    sent: 1 + 4_194_304 + 1,
  });
});
