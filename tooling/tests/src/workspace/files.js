import path from 'node:path';
import { globSync } from 'tinyglobby';

export const root = path.resolve(import.meta.dirname, '../../../..');

/** The project's own files that match a glob, relative to the root. */
export function projectFiles(pattern, ignore = []) {
  return globSync(pattern, { cwd: root, ignore: ['**/node_modules', '**/dist', ...ignore] }).sort();
}
