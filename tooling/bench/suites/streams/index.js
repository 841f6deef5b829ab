import { mapValues, measure } from '../../harness/measure.js';
import { figure, geometricMean, printTable, printTarget } from '../../harness/report.js';

export const scenarios = {
  shortChain: ['filter, map, reduce; 1M values', 1e6],
  longChain: ['8 operators; 1M values', 1e6],
  mergeArrays: ['mergeMap, 1,000 × 1,000', 1e6],
  mergeSingles: ['mergeMap to of(x); 200k', 2e5],
  switchSingles: ['switchMap to of(x); 200k', 2e5],
  fanOut: ['Subject to 100 subscribers; 10k values', 1e4],
  churn: ['subscribe, emit, unsubscribe; 100k', 1e5],
};

const libraries = mapValues(
  { millrace: 0, rxjs: 0, most: 0, loop: 0 },
  (_, name) => new URL(`${name}.js`, import.meta.url),
);

export default function streams() {
  const times = measure(
    libraries,
    mapValues(scenarios, ([, size]) => size),
  );
  const rows = Object.entries(times).map(([name, ms]) => ({ title: scenarios[name][0], ...ms }));
  printTable(
    'Streams (median ms)',
    ['scenario', 'Millrace', 'RxJS 7.8.2', '@most/core', 'plain loop', 'speed-up on RxJS', 'on @most/core'],
    rows.map(({ title, millrace, rxjs, most, loop }) => [
      title,
      ...[millrace, rxjs, most, loop].map((ms) => figure(ms)),
      figure(rxjs / millrace, '×'),
      figure(most / millrace, '×'),
    ]),
  );
  const onRxjs = rows.map((row) => row.rxjs / row.millrace);
  const onMost = rows.filter((row) => row.most).map((row) => row.most / row.millrace);
  printTarget('speed-up on RxJS, geometric mean', geometricMean(onRxjs), { atLeast: 4 });
  printTarget('speed-up on RxJS, least', Math.min(...onRxjs), { atLeast: 2 });
  printTarget('speed-up on @most/core, geometric mean', geometricMean(onMost), { atLeast: 1.2 });
  printTarget('speed-up on @most/core, least', Math.min(...onMost), { atLeast: 1 });
}
