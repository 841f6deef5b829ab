import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../../..');

/** The manifests of the published packages in a checkout, each with the name of its `folder`. */
export function packagesIn(checkout) {
  return readdirSync(path.join(checkout, 'packages')).map((folder) => ({
    folder,
    ...JSON.parse(readFileSync(path.join(checkout, 'packages', folder, 'package.json'), 'utf8')),
  }));
}

export const rootManifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
export const dropIn = packagesIn(root).find(({ name }) => name === '@millrace/rxjs');
/** The umbrella and its parts. */
export const packages = packagesIn(root).filter(({ name }) => name !== dropIn.name);
export const parts = packages.filter(({ name }) => name !== 'millrace');
