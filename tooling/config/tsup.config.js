import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { withConstantBindings } from './constant-bindings.js';

const dropInFlag = fileURLToPath(new URL('drop-in', import.meta.url));

// Every package builds with this file.
export default defineConfig(buildOf('src', '../../tsconfig.base.json'));

/** The build of the package in the working directory. Its entries are that package's `exports`. */
export function buildOf(sources, tsconfig) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const entry = Object.values(manifest.exports)
    .filter((target) => target.default)
    .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, `${sources}/$1.ts`));
  return {
    entry,
    tsconfig,
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    define: { 'import.meta.dropIn': 'false' },
    plugins: [{ name: 'constant bindings', renderChunk: (code) => ({ code: withConstantBindings(code) }) }],
    clean: true,
    dts: { compilerOptions: { ignoreDeprecations: '6.0', types: ['node', dropInFlag] } },
  };
}
