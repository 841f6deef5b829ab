import { mapValues, measure, runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';
import { scenarios as streams } from '../streams/index.js';

const { churn, ...steady } = streams;
const values = {
  ...steady,
  promises: ['concatMap to a promise; 100k', 1e5],
  fusedChain: ['8 operators in fuse; 1M values', 1e6],
};
/** These read the stack for each value. */
const building = {
  churn: [churn[0].replace(/;.*/, ''), 1e4],
  innerPipes: ['build and run an inner with one operator', 1e4],
};

export default function debugging() {
  const times = measure(
    mapValues({ off: 0, on: 0 }, (_, name) => new URL(`${name}.js`, import.meta.url)),
    mapValues({ ...values, ...building }, ([, size]) => size),
  );
  const ratioOf = (name) => times[name].on / times[name].off;
  printTable(
    'Debugging, for each value (median ms)',
    ['scenario', 'off', 'on', 'cost'],
    Object.entries(values).map(([name, [title]]) => [
      title,
      figure(times[name].off),
      figure(times[name].on),
      figure(ratioOf(name), '×'),
    ]),
  );
  printTarget('cost for each value, greatest', Math.max(...Object.keys(values).map(ratioOf)), {
    atMost: 3,
  });
  printTable(
    'Debugging, for each subscription (µs)',
    ['scenario', 'off', 'on'],
    Object.entries(building).map(([name, [title, size]]) => [
      title,
      ...[times[name].off, times[name].on].map((ms) => figure((ms * 1000) / size)),
    ]),
  );
  const heap = runProcess(new URL('heap.js', import.meta.url), ['1000000'], ['--expose-gc']);
  printTable(
    'Heap with debugging on (MB)',
    ['after 100,000 short subscriptions', 'after 1,000,000'],
    [heap.map((bytes) => figure(bytes / 1e6))],
  );
  printTarget('heap, relative to that after 100,000', heap[1] / heap[0], { atMost: 1.1 });
}
