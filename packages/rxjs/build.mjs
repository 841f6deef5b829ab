// Bundles the layer in src/ with a copy of the other packages' sources, in which `import.meta.dropIn` is true and
// a few modules are replaced.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { withConstantBindings } from '../../tooling/config/constant-bindings.js';

const here = (...parts) => path.join(import.meta.dirname, ...parts);

/** Modules of the engine, and what stands in for each in src/substitutes. A substitute may import its original. */
const SUBSTITUTES = {
  'core/src/kit/operated': 'operated',
  'core/src/runtime/arguments': 'arguments',
  'core/src/runtime/config': 'config',
  'core/src/runtime/context': 'context',
  'core/src/runtime/errors': 'errors',
  'core/src/sources/from': 'from',
  'core/src/stream/backlog': 'backlog',
  'core/src/stream/observable': 'observable',
  'core/src/stream/observer-sink': 'observer-sink',
  'core/src/stream/subscriber': 'subscriber',
  'core/src/subjects/subject': 'subject',
  'core/src/time/arguments': 'time-arguments',
  'core/src/time/async-scheduler': 'async-scheduler',
  'core/src/time/base-scheduler': 'base-scheduler',
  'core/src/time/clock': 'clock',
  'testing/src/time/virtual-time-scheduler': 'virtual-time-scheduler',
};

const substitution = {
  name: 'substitution',
  setup({ onResolve }) {
    const substitutes = new Map(
      Object.entries(SUBSTITUTES).map(([original, name]) => [
        here('..', original),
        here('src/substitutes', `${name}.ts`),
      ]),
    );
    onResolve({ filter: /^\./ }, ({ path: target, resolveDir, importer }) => {
      const substitute = substitutes.get(path.resolve(resolveDir, target));
      return substitute && substitute !== importer ? { path: substitute, sideEffects: false } : undefined;
    });
  },
};

const common = {
  absWorkingDir: here(),
  tsconfig: here('../../tsconfig.json'),
  bundle: true,
  target: 'es2022',
  platform: 'neutral',
  define: { 'import.meta.dropIn': 'true' },
  // Drops the code that the flag rules out. A user's bundler would keep whatever that code refers to.
  minifySyntax: true,
  plugins: [substitution],
  logLevel: 'warning',
};
const entries = readdirSync(here('src/entries')).map((file) => path.basename(file, '.ts'));

rmSync(here('dist'), { recursive: true, force: true });
await buildCommonJs(await buildModules());

/** Builds the ES modules, which share chunks. Returns the names that each entry exports. */
async function buildModules() {
  const { metafile, outputFiles } = await build({
    ...common,
    entryPoints: entries.map((entry) => `src/entries/${entry}.ts`),
    outdir: 'dist/esm',
    format: 'esm',
    splitting: true,
    metafile: true,
    write: false,
  });
  mkdirSync(here('dist/esm'), { recursive: true });
  // No chunk has side effects, and bundlers warn of an import that is there only for those.
  for (const file of outputFiles)
    writeFileSync(file.path, file.text.replace(/^import "\.\/chunk-.*\n/gm, ''));
  writeFileSync(here('dist/esm/package.json'), '{ "type": "module", "sideEffects": false }\n');
  return (entry) => metafile.outputs[`dist/esm/${entry}.js`].exports;
}

/** Builds one file with all the code, and entries that list their names in a way that Node's `import` can see. */
async function buildCommonJs(namesOf) {
  const contents = entries.map((entry) => `export * as '${entry}' from './src/entries/${entry}';`).join('\n');
  const { outputFiles } = await build({
    ...common,
    stdin: { contents, resolveDir: here() },
    format: 'cjs',
    // Nobody bundles this build, and a declaration can become a constant only if it stands alone.
    minifySyntax: false,
    write: false,
  });
  mkdirSync(here('dist/cjs'));
  writeFileSync(here('dist/cjs/library.js'), `'use strict';\n${withConstantBindings(outputFiles[0].text)}`);
  for (const entry of entries) {
    const lines = [
      `'use strict';`,
      `Object.defineProperty(exports, '__esModule', { value: true });`,
      `const entry = require('./library.js')['${entry}'];`,
      ...namesOf(entry).map((name) => `exports.${name} = entry.${name};`),
    ];
    writeFileSync(here('dist/cjs', `${entry}.js`), `${lines.join('\n')}\n`);
  }
}
