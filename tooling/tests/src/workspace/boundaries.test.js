import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { projectFiles, root } from './files.js';

const read = (file) => readFileSync(path.join(root, file), 'utf8');
const packages = projectFiles('packages/*/package.json').map((file) => ({
  folder: path.dirname(file),
  ...JSON.parse(read(file)),
}));
const dropIn = packages.find(({ name }) => name === '@millrace/rxjs');
const parts = packages.filter((manifest) => manifest.name !== 'millrace' && manifest !== dropIn);
const isOurs = (name) => /^@?millrace(\/|$)/.test(name);
const isTestCode = (file) => /\.test(-d)?\.ts$|\/test\//.test(file);

/** The imports of a file that leave its package and are not allowed to. Naming a Node module's type is fine. */
function trespasses(file, text, folder) {
  const allowed =
    folder === 'packages/core'
      ? []
      : ['@millrace/core', '@millrace/core/kit', ...(isTestCode(file) ? ['@millrace/testing'] : [])];
  return ts
    .preProcessFile(text.replace(/typeof import\('node:\w+'\)/g, 'unknown'))
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => {
      if (name.startsWith('.')) {
        const target = path.posix.join(path.posix.dirname(file), name);
        const isSharedCase = isTestCode(file) && target.startsWith('tooling/tests/src/cases/');
        return !isSharedCase && !target.startsWith(`${folder}/`);
      }
      return !allowed.includes(name) && (isOurs(name) || !isTestCode(file));
    });
}

describe('the boundary check', () => {
  it.each([
    '@millrace/io',
    '@millrace/testing',
    'millrace',
    '../../io/src/lines',
    '../../../tooling/tests/src/cases/single-source',
    'node:fs',
    'rxjs',
  ])('catches %s', (name) => {
    expect(trespasses('packages/jit/src/fuse.ts', `import { x } from '${name}';`, 'packages/jit')).toEqual([
      name,
    ]);
  });
});

describe.each(parts)('$name', ({ folder, name, ...manifest }) => {
  it('depends on core alone', () => {
    const { dependencies, peerDependencies, optionalDependencies, devDependencies = {} } = manifest;
    const isCore = name === '@millrace/core';
    expect({ ...dependencies, ...peerDependencies, ...optionalDependencies }).toEqual(
      isCore ? {} : { '@millrace/core': 'workspace:^' },
    );
    expect(
      Object.keys(devDependencies).filter(
        (other) => isOurs(other) && (isCore || other !== '@millrace/testing'),
      ),
    ).toEqual([]);
  });

  it('imports core alone', () => {
    const found = projectFiles(`${folder}/**/*.{ts,js}`).flatMap((file) =>
      trespasses(file, read(file), folder).map((target) => `${file} imports ${target}`),
    );
    expect(found).toEqual([]);
  });
});

describe('the drop-in', () => {
  it('has no dependencies', () => {
    const { dependencies, peerDependencies, optionalDependencies } = dropIn;
    expect({ ...dependencies, ...peerDependencies, ...optionalDependencies }).toEqual({});
  });

  it('is built from the packages alone', () => {
    const imports = projectFiles(`${dropIn.folder}/{src,types}/**/*.ts`).flatMap((file) =>
      ts
        .preProcessFile(read(file))
        .importedFiles.map(({ fileName: name }) =>
          name.startsWith('.') ? path.posix.join(file, '..', name) : name,
        )
        .map((target) => [file, target]),
    );
    const isAllowed = ([file, target]) =>
      file.includes('/types/')
        ? target.startsWith(`${dropIn.folder}/types/`)
        : /^(@millrace|packages)\//.test(target);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter((pair) => !isAllowed(pair))).toEqual([]);
  });
});

describe('the umbrella', () => {
  it('depends on every other package but the drop-in, and on nothing else', () => {
    const { dependencies } = packages.find(({ name }) => name === 'millrace');
    expect(Object.keys(dependencies).sort()).toEqual(parts.map(({ name }) => name).sort());
  });

  it('re-exports every name of every package, so none is lost to a clash', async () => {
    const umbrella = await import('millrace');
    for (const { folder } of parts) {
      const part = await import(path.join(root, folder, 'src/index.ts'));
      for (const [name, value] of Object.entries(part)) expect(umbrella[name], name).toBe(value);
    }
  });
});
