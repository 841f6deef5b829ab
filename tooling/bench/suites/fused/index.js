import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';
import { scenarios } from '../streams/index.js';

const libraries = mapValues(
  { fused: 'millrace.js', most: '../streams/most.js', loop: 'loop.js' },
  (file) => new URL(file, import.meta.url),
);

export default function fused() {
  const times = measure(
    libraries,
    mapValues(scenarios, ([, size]) => size),
  );
  const rows = ['shortChain', 'longChain'].map((name) => ({ title: scenarios[name][0], ...times[name] }));
  printTable(
    'Chains with fuse (median ms)',
    [
      'scenario',
      'Millrace with fuse',
      '@most/core',
      'loop with inline arithmetic',
      'speed-up on @most/core',
      'time relative to the loop',
    ],
    rows.map(({ title, fused, most, loop }) => [
      title,
      ...[fused, most, loop].map((ms) => figure(ms)),
      figure(most / fused, '×'),
      figure(fused / loop, '×'),
    ]),
  );
  printTarget('speed-up on @most/core, least', Math.min(...rows.map((row) => row.most / row.fused)), {
    atLeast: 2,
  });
  printTarget('time relative to the loop, greatest', Math.max(...rows.map((row) => row.fused / row.loop)), {
    atMost: 3,
  });
}
