// The one entry point behind the root's npm scripts. It needs only Node and npm: it fetches the pinned pnpm,
// installs, builds, and then runs the steps of the command.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../..');
const { packageManager } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};
const [command, ...args] = process.argv.slice(2);

const commands = {
  build() {},
  // Relative paths are the user's, so the job runs where npm was called.
  start: () => node(['apps/playground/dist/cli/words.js', ...args], { cwd: process.env.INIT_CWD }),
  playground() {
    prepare(['--dir', 'apps/playground', 'run', 'build:web']);
    pnpm(['--dir', 'apps/playground', '--silent', 'run', 'serve', ...args]);
  },
  bench: () => node(['tooling/bench/main.js', ...args]),
  api: () => node(['tooling/scripts/api-report.js', '--update', ...args]),
  pack() {
    const folder = args[0] ? path.resolve(process.env.INIT_CWD ?? '.', args[0]) : path.join(root, 'tarballs');
    mkdirSync(folder, { recursive: true });
    const tarballs = () =>
      readdirSync(folder)
        .filter((name) => /^millrace-.*\.tgz$/.test(name))
        .map((name) => path.join(folder, name));
    // `npm install *.tgz` would take earlier versions along.
    for (const file of tarballs()) rmSync(file);
    prepare(['--filter', './packages/*', 'pack', '--pack-destination', folder]);
    console.log(tarballs().join('\n'));
  },
  test() {
    pnpm(['exec', 'prettier', '--check', '--log-level', 'warn', '.']);
    pnpm(['exec', 'eslint', '--max-warnings', '0', '.']);
    pnpm(['exec', 'tsc']);
    pnpm(['exec', 'knip', '--config', 'tooling/config/knip.config.js']);
    node(['tooling/scripts/api-report.js']);
    pnpm(['exec', 'vitest', 'run', ...args]);
  },
  'test:packaging': () =>
    pnpm(['exec', 'vitest', 'run', '--config', 'tooling/packaging/vitest.config.js', ...args]),
  'test:redis': () => pnpm(['exec', 'vitest', 'run', '--config', 'tooling/redis/vitest.config.js', ...args]),
  'test:ecosystem': () =>
    pnpm(['exec', 'vitest', 'run', '--config', 'tooling/ecosystem/vitest.config.js', ...args]),
  'test:browser': () =>
    pnpm(['exec', 'vitest', 'run', '--config', 'tooling/config/vitest.browser.config.js', ...args]),
};

if (!Object.hasOwn(commands, command)) {
  console.error(`Unknown command "${command}". Use one of: ${Object.keys(commands).join(', ')}.`);
  process.exit(2);
}

prepare(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
prepare(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only']);
commands[command]();

/** Runs a set-up step. It leaves standard input to the command, and shows its output only if it fails. */
function prepare(pnpmArgs) {
  const notice = process.stderr.isTTY ? `pnpm ${pnpmArgs.slice(0, 4).join(' ')} …` : '';
  process.stderr.write(notice);
  pnpm(pnpmArgs, { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity });
  if (notice) process.stderr.write('\r\x1b[K');
}

function pnpm(pnpmArgs, options) {
  run('npx', ['--yes', packageManager, ...pnpmArgs], { shell: process.platform === 'win32', ...options });
}

function node([script, ...scriptArgs], options) {
  run(process.execPath, [path.join(root, script), ...scriptArgs], options);
}

function run(program, programArgs, options) {
  const result = spawnSync(program, programArgs, { cwd: root, env, stdio: 'inherit', ...options });
  if (result.status === 0) return;
  for (const output of [result.stdout, result.stderr, result.error?.message]) {
    if (output) process.stderr.write(output);
  }
  process.exit(result.status ?? 1);
}
