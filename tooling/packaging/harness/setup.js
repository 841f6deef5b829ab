import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from './run.js';
import { root } from './workspace.js';

/** Makes the folder that holds every trial's projects, packs the tarballs into it, and removes it at the end. */
export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'millrace-packaging-')));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    await run(root, 'npm', ['run', 'pack', '--', path.join(scratch, 'tarballs')]);
  } catch (error) {
    remove();
    throw error;
  }
  provide('scratch', scratch);
  return remove;
}
