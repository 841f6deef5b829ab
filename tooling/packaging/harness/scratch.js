import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { run } from './run.js';
import { dropIn, packages, root } from './workspace.js';

/** The tarball of a package, by the package's name. */
export function tarballOf(name) {
  const { version } = [...packages, dropIn].find((manifest) => manifest.name === name);
  const file = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return path.join(inject('scratch'), 'tarballs', file);
}

/** An empty npm project, outside the checkout. */
export function newProject(name) {
  const project = path.join(inject('scratch'), name);
  mkdirSync(project, { recursive: true });
  writeFileSync(path.join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  return project;
}

/** A project with these packages installed from their tarballs. It is offline, to show that they need no more. */
export async function projectWith(name, manifests) {
  const project = newProject(name);
  await run(project, 'npm', ['install', '--offline', ...manifests.map(({ name }) => tarballOf(name))]);
  return project;
}

/**
 * A repository with the checkout's files on `main`. Unlike a clone, it has the changes that are not committed
 * yet, and does not mind a detached or shallow checkout.
 */
export async function copyOfRepository(name) {
  const copy = path.join(inject('scratch'), name);
  const files = await run(root, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), path.join(copy, file));
  }
  await run(copy, 'git', ['init', '--initial-branch=main']);
  await commitAll(copy);
  return copy;
}

export async function commitAll(repository) {
  const settings = ['user.name=Trial', 'user.email=trial@example.invalid', 'commit.gpgSign=false'];
  await run(repository, 'git', ['add', '--all']);
  await run(repository, 'git', [
    ...settings.flatMap((setting) => ['-c', setting]),
    ...['commit', '--allow-empty', '--message', 'Trial'],
  ]);
}
