import { mapValues, measure, runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

export const scenarios = {
  chain: ['a chain 100 deep; 3k writes', 3e3],
  fanOut: ['100 observed values on one source; 2k writes', 2e3],
  diamonds: ['30 diamonds in a row; 3k writes', 3e3],
  churn: ['create, derive, observe, write, dispose; 30k', 3e4],
};

const names = ['millrace', 'alien', 'preact'];
const titles = ['Millrace', 'alien-signals', '@preact/signals-core'];

export default function values() {
  const times = measure(
    Object.fromEntries(names.map((name) => [name, new URL(`${name}.js`, import.meta.url)])),
    mapValues(scenarios, ([, size]) => size),
  );
  const rows = Object.entries(times).map(([name, ms]) => ({ title: scenarios[name][0], ...ms }));
  printTable(
    'Values (median ms)',
    ['scenario', ...titles, 'speed-up on alien-signals', 'on @preact/signals-core'],
    rows.map(({ title, millrace, alien, preact }) => [
      title,
      ...[millrace, alien, preact].map((ms) => figure(ms)),
      figure(alien / millrace, '×'),
      figure(preact / millrace, '×'),
    ]),
  );
  const leastSpeedUp = (peer) => Math.min(...rows.map((row) => row[peer] / row.millrace));
  printTarget('speed-up on alien-signals, least', leastSpeedUp('alien'), { atLeast: 1 });
  printTarget('speed-up on @preact/signals-core, least', leastSpeedUp('preact'), { atLeast: 1 });

  const bytes = names.map((name) => runProcess(new URL('heap.js', import.meta.url), [name], ['--expose-gc']));
  printTable(
    'Heap for each derived value (bytes)',
    ['graph', ...titles],
    [['observed chains', ...bytes.map((size) => figure(size))]],
  );
  printTarget('memory relative to alien-signals', bytes[0] / bytes[1], { atMost: 1 });
}
