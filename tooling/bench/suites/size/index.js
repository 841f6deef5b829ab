import { figure, printTable, printTarget } from '../../harness/report.js';
import { bundles, bundleSize } from './bundles.js';

export default function size() {
  const rows = bundles.map((bundle) => ({
    ...bundle,
    ours: bundleSize('millrace', bundle.names),
    rxjs: bundleSize('rxjs', bundle.names),
  }));
  printTable(
    'Bundles, minified and gzipped (kB)',
    ['imports', 'Millrace', 'RxJS 7.8.2', 'target'],
    rows.map(({ names, ours, rxjs, target }) => [
      names,
      ...[ours, rxjs, target].map((bytes) => figure(bytes / 1000)),
    ]),
  );
  for (const { ours, target } of rows)
    printTarget(`size relative to ${target / 1000} kB`, ours / target, { atMost: 1 });
}
