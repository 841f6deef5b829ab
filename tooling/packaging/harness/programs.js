import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { attempt } from './run.js';
import { setups, typeErrors } from './type-errors.js';

const programs = path.resolve(import.meta.dirname, '../programs');

/**
 * Declares the tests of `programs/<name>.ts` in the project that `getProject` gives. The program must compile in
 * each of `typeSetups`, and log the lines after its `// Output:` both as an ES module and as CommonJS.
 */
export function tryProgram(name, getProject, typeSetups = setups) {
  const code = readFileSync(path.join(programs, `${name}.ts`), 'utf8');
  const stdout = code.split('// Output:\n')[1].replace(/^\/\/ /gm, '');

  it.each([
    ['import', 'mts', 'mjs'],
    ['require', 'cts', 'cjs'],
  ])('runs by %s', async (_, source, script) => {
    const { outputText } = ts.transpileModule(code, {
      fileName: `${name}.${source}`,
      compilerOptions: { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 },
    });
    const project = getProject();
    const tasks = path.join(project, 'tasks.js');
    copyFileSync(path.join(programs, 'tasks.js'), tasks);
    const args = [save(project, `${name}.${script}`, outputText), pathToFileURL(tasks).href];
    expect(await attempt(project, process.execPath, args)).toEqual({ code: 0, stdout, stderr: '' });
  });

  it.each(typeSetups)('has types under %s', (_, setup) => {
    const project = getProject();
    const files = ['mts', 'cts'].map((extension) => save(project, `${name}.${extension}`, code));
    expect(typeErrors(project, files, setup)).toEqual([]);
  });
}

export function save(project, name, text) {
  const file = path.join(project, name);
  writeFileSync(file, text);
  return file;
}
