import { appendFileSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { save } from '../../packaging/harness/programs.js';
import { recipe, type } from './manual.js';

/** A scratch folder, outside the checkout, with the files of `projects/<name>` for each name. */
export function copyOf(...names) {
  const project = mkdtempSync(path.join(inject('scratch'), `${names[0]}-`));
  for (const name of names) {
    cpSync(path.resolve(import.meta.dirname, '../projects', name), project, { recursive: true });
  }
  return project;
}

// Each package manager installs a project as its lockfile has it, on RxJS, and replaces RxJS as the manual says.

export const npm = {
  install: (project) => type(project, 'npm ci'),
  reinstall: (project) => type(project, 'npm ci'),
  async replaceRxjs(project) {
    await type(project, recipe('In place of RxJS', 'sh'));
    await type(project, recipe('The drop-in with npm', 'sh'));
  },
};

export const pnpm = {
  async install(project) {
    const store = path.join(inject('scratch'), 'pnpm-store');
    save(project, 'pnpm-workspace.yaml', `strictPeerDependencies: true\nstoreDir: ${store}\n`);
    await type(project, 'pnpm import\nrm package-lock.json\npnpm install --frozen-lockfile');
  },
  reinstall: (project) => type(project, 'pnpm install --frozen-lockfile'),
  async replaceRxjs(project) {
    await type(project, recipe('In place of RxJS', 'sh'));
    appendFileSync(path.join(project, 'pnpm-workspace.yaml'), recipe('The drop-in with pnpm', 'yaml'));
    await type(project, recipe('The drop-in with pnpm', 'sh'));
  },
};

/** The name and version of each copy of RxJS or of the drop-in, however deep in a project. */
export function copiesOfRxjs(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((entry) => {
      const inner = path.join(folder, entry.name);
      const manifest = path.join(inner, 'package.json');
      if (entry.name !== 'rxjs' || !existsSync(manifest)) return copiesOfRxjs(inner);
      const { name, version } = JSON.parse(readFileSync(manifest, 'utf8'));
      return `${name}@${version}`;
    });
}
