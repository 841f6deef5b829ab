import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

export const scenarios = {
  combined: ['combineLatest of 3; 200k objects', 2e5],
  zipped: ['zip of 2; 200k objects', 2e5],
  grouped: ['groupBy into 100 groups; 200k objects', 2e5],
  shared: ['share to 5 subscribers; 200k objects', 2e5],
  batched: ['bufferCount(100); 200k objects', 2e5],
  debounced: ['a burst into debounceTime; 200k objects', 2e5],
};

export default function realistic() {
  const libraries = mapValues({ millrace: 0, rxjs: 0 }, (_, name) => new URL(`${name}.js`, import.meta.url));
  const times = measure(
    libraries,
    mapValues(scenarios, ([, size]) => size),
  );
  const rows = Object.entries(times).map(([name, ms]) => ({ title: scenarios[name][0], ...ms }));
  printTable(
    'Objects pushed through subjects (median ms)',
    ['scenario', 'Millrace', 'RxJS 7.8.2', 'speed-up on RxJS'],
    rows.map(({ title, millrace, rxjs }) => [
      title,
      figure(millrace),
      figure(rxjs),
      figure(rxjs / millrace, '×'),
    ]),
  );
  printTarget('speed-up on RxJS, least', Math.min(...rows.map((row) => row.rxjs / row.millrace)), {
    atLeast: 2,
  });
}
