import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// Every package builds with this file. Its entries are the `exports` of the package it runs in.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));

export default defineConfig({
  entry,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  clean: true,
  tsconfig: '../../tsconfig.base.json',
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
