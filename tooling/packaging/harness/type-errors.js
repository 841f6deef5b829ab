import path from 'node:path';
import ts from 'typescript';
import { root } from './workspace.js';

const resolutions = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
};
const hosts = {
  'the DOM alone': { lib: ['es2022', 'dom'], types: [] },
  "Node's types alone": { lib: ['es2022'], types: ['node'] },
};

/** The kinds of `compilerOptions` that users have, each with a title. */
export const setups = Object.entries(resolutions).flatMap(([resolution, modules]) =>
  Object.entries(hosts).map(([host, globals]) => [`${resolution}, with ${host}`, { ...modules, ...globals }]),
);

/** Parsing the standard library again for each program would take most of the time. */
const parsed = new Map();

/** What a strict compiler finds in a project's `files`, and in the declarations that the project has installed. */
export function typeErrors(project, files, setup) {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      target: 'es2022',
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      typeRoots: [path.join(root, 'node_modules/@types')],
      ...setup,
    },
    project,
  );
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    const key = `${options.module} ${name}`;
    if (name.startsWith(project)) return parse(name, ...rest);
    if (!parsed.has(key)) parsed.set(key, parse(name, ...rest));
    return parsed.get(key);
  };
  const program = ts.createProgram(files, options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project));
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...ours.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
