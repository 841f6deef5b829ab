// A thread's code travels as the text of functions, so it has to survive whatever tools do to that text.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { build as viteBuild } from 'vite';
import { expect, test } from 'vitest';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const program = here('fixtures/program.js');
const expected = JSON.stringify([[1, 4, 9], [0, 1], [0, 1], 'QuotaError']);
/** The root's tsconfig resolves our packages to their sources, and the base one leaves them to `node_modules`. */
const tsconfigs = {
  sources: here('../../../../tsconfig.json'),
  packages: here('../../../../tsconfig.base.json'),
};

/** Returns only if the program exits by itself. */
function run(args, input) {
  const env = { ...process.env, TASKS_URL: here('fixtures/tasks.js') };
  return String(execFileSync(process.execPath, args, { cwd: here('.'), env, input, timeout: 30_000 })).trim();
}

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here('.') },
    bundle: true,
    logLevel: 'error',
    write: false,
    format: 'esm',
    tsconfig: tsconfigs.packages,
    ...options,
  });
  return outputFiles[0].text;
}

test('a program on the built packages runs, and exits without shutdown()', () => {
  expect(run([program])).toBe(expected);
});

test.each([
  `of(20).pipe(parallelMap(task(url, 'chatter')))`,
  `fromWorker(task(url, 'chatterOnClose'), 20).pipe(take(1))`,
])('all that a thread logs is out before the process exits: %s', (stream) => {
  const code = `
    import { fromWorker, of, parallelMap, take, task } from 'millrace';
    const url = process.env.TASKS_URL;
    ${stream}.subscribe();`;
  expect(run(['--input-type=module'], code)).toBe(Array.from({ length: 20 }, (_, line) => line).join('\n'));
});

test('it needs no eval', () => {
  expect(run(['--disallow-code-generation-from-strings', program])).toBe(expected);
});

test.each([
  ['from the sources of all packages', { tsconfig: tsconfigs.sources, target: 'es2022' }],
  ['minified, with names kept', { minify: true, keepNames: true }],
  ['for an old target', { target: 'es2016', minify: true }],
  ['as CommonJS', { format: 'cjs' }],
])('it runs bundled %s', async (_, options) => {
  const code = await bundle(readFileSync(program, 'utf8'), options);
  expect(run([`--input-type=${options.format ? 'commonjs' : 'module'}`], code)).toBe(expected);
});

test('it runs bundled and minified by Vite', async () => {
  const { output } = await viteBuild({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: program, minify: true, write: false },
  });
  expect(run(['--input-type=module'], output[0].code)).toBe(expected);
});

test.each(Object.keys(tsconfigs))(
  'a bundle of the %s that uses no threads has none of their code',
  async (from) => {
    const options = { tsconfig: tsconfigs[from], minify: true };
    const marks = /thread|new Worker|postMessage/i;
    expect(await bundle(`export { parallelMap } from 'millrace';`, options)).toMatch(marks);
    expect(await bundle(`export { interval, map } from 'millrace';`, options)).not.toMatch(marks);
  },
);

test("the declarations compile without Node's types", () => {
  const declarations = ts.createProgram([here('../../../../packages/threads/dist/index.d.ts')], {
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    skipDefaultLibCheck: true,
  });
  const problems = ts
    .getPreEmitDiagnostics(declarations)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(problems).toEqual([]);
  expect(
    declarations.getSourceFiles().filter(({ fileName }) => fileName.includes('@types/node')),
  ).toHaveLength(0);
});
