import { execFile } from 'node:child_process';
import path from 'node:path';
import { root } from './workspace.js';

// What npm, pnpm and git hooks leave in the environment would lead a scratch project back to the checkout.
const LEAKS =
  /^(NODE_PATH|INIT_CWD|GIT_(DIR|WORK_TREE|INDEX_FILE)|npm_(package|lifecycle)_.*|npm_config_(user_agent|local_prefix))$/;
const usersEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder) && !folder.startsWith(root + path.sep))
    .join(path.delimiter),
  FORCE_COLOR: undefined,
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a program to its end, whatever its exit code. */
export function attempt(cwd, program, args, { env, input } = {}) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...usersEnvironment, ...env }, maxBuffer: Infinity, timeout: 500_000 };
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** Runs a program that must succeed, and gives its standard output. */
export async function run(cwd, program, args, options) {
  const { code, stdout, stderr } = await attempt(cwd, program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}
