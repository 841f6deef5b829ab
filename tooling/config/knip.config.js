// Beside the tests, the entries are what is published, and what is loaded by its path: in a process, a thread,
// a page or a bundler.
export default {
  include: ['files', 'exports', 'types'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      entry: [
        'tooling/{config,ecosystem}/*.{js,ts}',
        'tooling/ecosystem/trials/*',
        'tooling/scripts/api-report.js',
      ],
      ignore: ['tooling/ecosystem/projects/**'],
    },
    'packages/core': { entry: ['src/kit/index.ts'] },
    'packages/devtools': { entry: ['src/inspector.ts'] },
    'packages/rxjs': { entry: ['src/{entries,substitutes}/*.ts', 'types/*.d.ts'] },
    'apps/playground': { entry: ['src/explorer/run/thread.ts'] },
    'tooling/bench': { entry: ['*.js', 'suites/*/*.js'] },
    'tooling/packaging': { entry: ['programs/*'] },
    'tooling/redis': { entry: ['programs/*'] },
    'tooling/tests': {
      entry: ['src/*/{fixtures,site,trials}/*', 'src/*/*.mts', 'src/testing/node-trial.js'],
    },
  },
};
