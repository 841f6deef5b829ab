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
export const packages = packagesIn(root);
export const parts = packages.filter(({ name }) => name !== 'millrace');
