import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../packaging/harness/run.js';
import { tarballOf } from '../../packaging/harness/scratch.js';
import { root, rootManifest } from '../../packaging/harness/workspace.js';

const page = readFileSync(path.join(root, 'docs/install.md'), 'utf8');

/** The first block in a language under a heading of the install page, with the tarballs that were just packed. */
export function recipe(heading, language) {
  const section = page.split(/^#{2,} /m).find((text) => text.startsWith(`${heading}\n`));
  const block = section?.split(`\`\`\`${language}\n`)[1]?.split('```')[0];
  if (!block) throw new Error(`docs/install.md has no ${language} block under "${heading}".`);
  const dropIn = path.parse(tarballOf('@millrace/rxjs'));
  return block
    .replaceAll('/path/to/millrace/tarballs', dropIn.dir)
    .replace(/millrace-rxjs-[\d.]+\.tgz/g, dropIn.base);
}

/** Runs commands as a user would type them, up to the first that fails. */
export function type(project, commands) {
  const pnpm = `pnpm() { npx --yes ${rootManifest.packageManager} "$@"; }`;
  const env = { npm_config_ignore_scripts: 'true', npm_config_prefer_offline: 'true' };
  return run(project, 'sh', ['-ec', `${pnpm}\nexec 2>&1\n${commands}`], { env });
}
