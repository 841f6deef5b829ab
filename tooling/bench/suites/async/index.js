import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

export const scenarios = { oneAtATime: ['an async function, one at a time; 100k values', 1e5] };

const titles = {
  millrace: 'Millrace',
  loop: 'plain await loop',
  rxjs: 'RxJS 7.8.2',
  'node-streams': 'Node streams',
  ix: 'IxJS',
  effect: 'Effect Stream',
};

export default function asynchronous() {
  const libraries = mapValues(titles, (_, name) => new URL(`${name}.js`, import.meta.url));
  const { oneAtATime: ms } = measure(
    libraries,
    { oneAtATime: scenarios.oneAtATime[1] },
    { passes: 3, rounds: 9 },
  );
  printTable(
    '100,000 generator values through an async function, one at a time',
    ['library', 'median ms', 'time relative to Millrace'],
    Object.entries(ms).map(([name, time]) => [titles[name], figure(time), figure(time / ms.millrace, '×')]),
  );
  const { millrace, loop, ...peers } = ms;
  printTarget('time relative to the plain loop', millrace / loop, { atMost: 3 });
  for (const [name, time] of Object.entries(peers))
    printTarget(`speed-up on ${titles[name]}`, time / millrace, { atLeast: 1.5 });
}
