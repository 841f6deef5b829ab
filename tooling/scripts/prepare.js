// Builds the root's `dist/`, which is what an install from a git URL receives.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// pnpm runs this script on each install of the workspace, which has no use for the build. npm runs it twice.
if (!existsSync('node_modules/.pnpm') && !existsSync('dist')) {
  execSync('tsup --config tooling/config/tsup.root.config.js', { stdio: 'inherit' });
}
