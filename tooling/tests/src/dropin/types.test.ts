import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

// Against the built declarations of `millrace`, since its sources also show the members that are internal.
it("streams of the drop-in and of millrace type-check in the other's operators", () => {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram([path.join(import.meta.dirname, 'together.mts')], options);
  const checked = program
    .getSourceFiles()
    .filter(({ fileName }) => /together\.mts$|\/rxjs\/types\//.test(fileName));
  const errors = checked
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(options)));
  expect(checked.length).toBeGreaterThan(1);
  expect(errors).toEqual([]);
});
