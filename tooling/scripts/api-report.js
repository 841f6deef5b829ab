// Checks each package's built declarations against its committed report in `api/`.
// With `--update`, rewrites the reports. Further arguments name the packages; the default is all.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const packages = path.resolve(import.meta.dirname, '../../packages');
const { values, positionals } = parseArgs({
  options: { update: { type: 'boolean' } },
  allowPositionals: true,
});

for (const name of positionals.length > 0 ? positionals : readdirSync(packages)) {
  const folder = path.join(packages, name);
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  mkdirSync(path.join(folder, 'api'), { recursive: true });
  for (const [subpath, { types }] of Object.entries(manifest.exports)) {
    if (!types) continue;
    const report = subpath === '.' ? name : `${name}-${path.basename(subpath)}`;
    if (extract(folder, types, report).succeeded) continue;
    console.error(
      `${manifest.name}: the API differs from api/${report}.api.md, or has a fault. See \`npm run api\`.`,
    );
    process.exitCode = 1;
  }
}

function extract(folder, types, report) {
  const entry = path.join(folder, types);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      // The umbrella only re-exports, so its report would otherwise be a list of `export *` lines.
      bundledPackages: path.basename(folder) === 'millrace' ? ['@millrace/*'] : [],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { extends: path.resolve(packages, '../tsconfig.base.json'), files: [entry] },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: path.join(folder, 'api'),
        reportTempFolder: path.join(folder, '.generated'),
      },
      docModel: { enabled: true, apiJsonFilePath: path.join(folder, '.generated', `${report}.api.json`) },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          'ae-forgotten-export': { logLevel: 'none', addToApiReportFile: true },
        },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: values.update,
    messageCallback(message) {
      if (message.logLevel === 'info') message.handled = true;
    },
  });
}
