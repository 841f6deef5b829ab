import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { root } from '../workspace/files.js';
import { findSamples } from './samples.js';

// Samples are compiled and run against the built packages, from a folder where those resolve.
const generated = path.join(root, 'tooling/tests/.generated');
const samples = findSamples();
let folder;
let program;

const compilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  typeRoots: [path.join(root, 'node_modules/@types')],
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const sourceOf = (sample) => path.join(folder, sample.path);
const scriptOf = (sample) => sourceOf(sample).replace(/\.tsx?$/, '.js');

function umbrellaExports() {
  const entry = path.join(root, 'packages/millrace/dist/index.d.ts');
  const umbrella = ts.createProgram([entry], compilerOptions);
  const checker = umbrella.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(umbrella.getSourceFile(entry)))
    .map(({ name }) => name);
}

/** An example in a doc comment leaves out its imports from the umbrella. It may shadow them, hence the block. */
function withImports(code, names) {
  const imports = code.match(/^import .*\n/gm)?.join('') ?? '';
  const mentions = (text, name) => new RegExp(`\\b${name}\\b`).test(text);
  const used = names.filter((name) => mentions(code, name) && !mentions(imports, name));
  return `import { ${used.join(', ')} } from 'millrace';\n${imports}{\n${code.replace(/^import .*\n/gm, '')}}\n`;
}

beforeAll(() => {
  mkdirSync(generated, { recursive: true });
  folder = mkdtempSync(path.join(generated, 'samples-'));
  const names = umbrellaExports();
  for (const sample of samples) {
    const code = sample.inComment ? withImports(sample.code, names) : sample.code;
    const loader = path.extname(sample.path).slice(1);
    mkdirSync(path.dirname(sourceOf(sample)), { recursive: true });
    writeFileSync(sourceOf(sample), code);
    writeFileSync(scriptOf(sample), transformSync(code, { loader, target: 'node20', jsx: 'automatic' }).code);
  }
  program = ts.createProgram(samples.map(sourceOf), compilerOptions);
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('code samples', () => {
  it('are found in pages and in doc comments, some with their output', () => {
    expect(samples.some(({ title, output }) => title.startsWith('README.md') && output)).toBe(true);
    expect(samples.some(({ inComment }) => inComment)).toBe(true);
  });

  it.concurrent.for(samples.map((sample) => [sample.title, sample]))(
    '%s compiles and runs',
    async ([, sample], { expect }) => {
      const file = program.getSourceFile(sourceOf(sample));
      const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      expect(
        diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      ).toEqual([]);

      const { stdout } = await promisify(execFile)(process.execPath, [scriptOf(sample)], {
        cwd: path.dirname(scriptOf(sample)),
        env: { ...process.env, FORCE_COLOR: '0', NO_COLOR: undefined },
        timeout: 30_000,
      });
      if (sample.output !== undefined) expect(stdout).toBe(sample.output);
    },
  );
});
