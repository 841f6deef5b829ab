import { figure, printTable, printTarget } from '../../harness/report.js';
import { bundles, bundleSize } from './bundles.js';

export default function size() {
  const rows = bundles.map((bundle) => ({
    ...bundle,
    millrace: bundleSize('millrace', bundle.names),
    dropIn: bundleSize('@millrace/rxjs', bundle.names),
    rxjs: bundleSize('rxjs', bundle.names),
  }));
  printTable(
    'Bundles, minified and gzipped (kB)',
    ['imports', '`millrace`', '`@millrace/rxjs`', 'RxJS 7.8.2'],
    rows.map(({ title, millrace, dropIn, rxjs }) => [
      title,
      ...[millrace, dropIn, rxjs].map((bytes) => figure(bytes / 1000)),
    ]),
  );
  for (const { title, millrace, budget } of rows)
    printTarget(`millrace, ${title}, relative to ${budget / 1000} kB`, millrace / budget, { atMost: 1.1 });
  for (const { title, dropIn, rxjs } of rows)
    printTarget(`@millrace/rxjs, ${title}, relative to RxJS`, dropIn / rxjs, { atMost: 1.25 });
}
