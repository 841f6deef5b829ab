import path from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';

const root = path.resolve(import.meta.dirname, '../../../..');
const outDir = path.join(root, 'declarations');
const base = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};
const language = ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'];
const nodeTypes = { types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')] };
const pathsIn = (folder) => ({
  '@millrace/core/kit': [path.join(folder, 'core/src/kit/index')],
  '@millrace/*': [path.join(folder, '*/src/index')],
});

/** The declarations of io and core. They are never written to disk. */
const files = new Map();

beforeAll(() => {
  const rootDir = path.join(root, 'packages');
  const options = {
    ...base,
    ...nodeTypes,
    lib: [...language, 'lib.dom.d.ts'],
    paths: pathsIn(rootDir),
    rootDir,
    outDir,
  };
  ts.createProgram([path.join(rootDir, 'io/src/index.ts')], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  }).emit(undefined, (name, text) => files.set(path.resolve(name), text));
});

/** The errors in `code` and in io's declarations. */
function errorsIn(code, options) {
  const entry = path.join(outDir, 'user.ts');
  files.set(entry, code);
  const host = {
    ...ts.createCompilerHost({}),
    directoryExists: undefined,
    fileExists: (name) => files.has(path.resolve(name)) || ts.sys.fileExists(name),
    getSourceFile: (name, version) =>
      ts.createSourceFile(name, files.get(path.resolve(name)) ?? ts.sys.readFile(name), version),
  };
  const program = ts.createProgram([entry], { ...base, paths: pathsIn(outDir), ...options }, host);
  return program
    .getSourceFiles()
    .filter(({ fileName }) => /\/declarations\/(io\/|user)/.test(fileName))
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

it("compiles without Node's types", () => {
  const code = `
    import { toNodeReadable, webSocket } from '@millrace/io';
    const numbers: AsyncIterable<number> = toNodeReadable([1]);
    webSocket({ url: '/', closeObserver: { next: (event: CloseEvent) => event } });
    process;`;
  expect(errorsIn(code, { lib: [...language, 'lib.dom.d.ts'], types: [] })).toEqual([
    expect.stringContaining("user.ts: Cannot find name 'process'"),
  ]);
});

it("compiles without the DOM's types", () => {
  const code = `
    import { toNodeReadable, webSocket } from '@millrace/io';
    toNodeReadable([1]).pipe(process.stdout);
    webSocket({ url: '/', deserializer: ({ data }) => data, closeObserver: { next: ({ code }) => code.toFixed() } });
    document;`;
  expect(errorsIn(code, { lib: language, ...nodeTypes })).toEqual([
    expect.stringContaining("user.ts: Cannot find name 'document'"),
  ]);
});
