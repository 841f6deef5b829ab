import { mapValues, measure, runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

export const scenarios = {
  chain: ['a chain 100 deep; 3k writes', 3e3],
  fanOut: ['100 observed values on one source; 2k writes', 2e3],
  diamonds: ['30 diamonds in a row; 3k writes', 3e3],
  switching: ['50 observed values whose sources change; 2k writes', 2e3],
  churn: ['create, derive, observe, write, dispose; 30k', 3e4],
};

/** Level with a peer is to take at most 15% longer, which is how far these timings move from run to run. */
const LEVEL = { atLeast: 0.87 };

const names = ['tracked', 'explicit', 'alien', 'preact'];
const titles = ['Millrace, tracked', 'Millrace, explicit', 'alien-signals', '@preact/signals-core'];

export default function values() {
  const times = measure(
    Object.fromEntries(names.map((name) => [name, new URL(`${name}.js`, import.meta.url)])),
    mapValues(scenarios, ([, size]) => size),
  );
  const rows = Object.entries(times).map(([name, ms]) => ({ title: scenarios[name][0], ...ms }));
  printTable(
    'Values (median ms)',
    ['scenario', ...titles, 'tracked: speed-up on alien-signals', 'explicit: speed-up on alien-signals'],
    rows.map((row) => [
      row.title,
      ...names.map((name) => figure(row[name])),
      figure(row.alien / row.tracked, '×'),
      figure(row.alien / row.explicit, '×'),
    ]),
  );
  for (const form of ['tracked', 'explicit']) {
    for (const row of rows.filter((row) => form in row))
      printTarget(`${form}, speed-up on alien-signals: ${row.title}`, row.alien / row[form], LEVEL);
  }

  const bytes = names.map((name) => runProcess(new URL('heap.js', import.meta.url), [name], ['--expose-gc']));
  printTable(
    'Heap for each derived value (bytes)',
    ['graph', ...titles],
    [['observed chains', ...bytes.map((size) => figure(size))]],
  );
  printTarget('explicit: memory relative to alien-signals', bytes[1] / bytes[2], { atMost: 1 });
}
