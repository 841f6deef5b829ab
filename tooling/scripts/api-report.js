// Checks each package's built declarations against its report in `api/` and its page in `docs/api/`.
// With `--update`, rewrites both. Further arguments name the packages; the default is all.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { format, resolveConfig } from 'prettier';
import { contentsPage, packagePage } from './api-pages.js';

const root = path.resolve(import.meta.dirname, '../..');
const { values, positionals } = parseArgs({
  options: { update: { type: 'boolean' } },
  allowPositionals: true,
});

// The drop-in's API is RxJS's. Its declarations are written by hand, and the tests hold them equal to RxJS's.
const packages = readdirSync(path.join(root, 'packages'))
  .filter((name) => name !== 'rxjs')
  .sort()
  .map((name) => {
    const folder = path.join(root, 'packages', name);
    return { name, folder, manifest: JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) };
  });
// The umbrella only re-exports: its reports are lists of `export` lines, and it has no page.
const parts = packages.filter(({ name }) => name !== 'millrace');
const core = parts.find(({ name }) => name === 'core');
const coreExports = new Set(
  Object.values(core.manifest.exports)
    .filter(({ types }) => types)
    .flatMap(({ types }) => readFileSync(path.join(core.folder, types), 'utf8').match(/^export \{.*/gm))
    .flatMap((line) => line.match(/\w+(?=,| \})/g)),
);

const unknown = positionals.find((wanted) => !packages.some(({ name }) => name === wanted));
if (unknown) {
  console.error(`Unknown package "${unknown}". Use one of: ${packages.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}
const chosen = packages.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const configs = chosen.flatMap(configsOf);
// One compilation serves all the entry points.
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});

for (const config of configs) {
  mkdirSync(config.reportFolder, { recursive: true });
  const result = Extractor.invoke(config, { compilerState, localBuild: values.update, messageCallback });
  const report = path.relative(root, config.reportFilePath);
  if (result.errorCount > 0) complain(`The API behind ${report} has the faults above.`);
  else if (!result.succeeded) complain(`${report} is out of date. Run \`npm run api\`.`);
}

for (const part of parts.filter((part) => chosen.includes(part))) {
  await keepPage(`${part.name}.md`, packagePage(part, modelPath(part.folder, part.name)));
}
const kit = {
  name: 'core-kit',
  manifest: { name: '@millrace/core/kit', description: 'What operators and sources are built from' },
};
if (chosen.includes(core)) await keepPage('core-kit.md', packagePage(kit, modelPath(core.folder, kit.name)));
await keepPage('README.md', contentsPage([...parts, kit]));

/** The extractor's settings for each entry point of a package. */
function configsOf({ name, folder, manifest }) {
  const entries = Object.entries(manifest.exports).filter(([, { types }]) => types);
  return entries.map(([subpath, { types }]) => {
    const report = subpath === '.' ? name : `${name}-${path.basename(subpath)}`;
    const entry = path.join(folder, types);
    return ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: path.join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: entry,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { extends: path.join(root, 'tsconfig.base.json'), files: [entry] } },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: path.join(folder, 'api'),
          reportTempFolder: path.join(folder, '.generated'),
        },
        docModel: { enabled: true, apiJsonFilePath: modelPath(folder, report) },
        messages: {
          compilerMessageReporting: { default: { logLevel: 'error' } },
          extractorMessageReporting: {
            default: { logLevel: 'none' },
            // Users must be able to name each type that a public signature names.
            'ae-forgotten-export': { logLevel: 'error' },
          },
          tsdocMessageReporting: { default: { logLevel: 'none' } },
        },
      },
    });
  });
}

function modelPath(folder, report) {
  return path.join(folder, '.generated', `${report}.api.json`);
}

/** Only faults are shown. The extractor's other messages give advice that does not fit this script. */
function messageCallback(message) {
  // Each of core's two entries names types that only the other exports.
  const forgotten = message.messageId === 'ae-forgotten-export' && /"(\w+)"/.exec(message.text)[1];
  if (coreExports.has(forgotten) && message.sourceFilePath.startsWith(core.folder + path.sep))
    message.logLevel = 'none';
  message.handled = message.logLevel !== 'error';
}

async function keepPage(name, markdown) {
  const file = path.join(root, 'docs/api', name);
  const text = await format(markdown, { ...(await resolveConfig(file)), filepath: file });
  if (values.update) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    complain(`docs/api/${name} is out of date. Run \`npm run api\`.`);
  }
}

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}
