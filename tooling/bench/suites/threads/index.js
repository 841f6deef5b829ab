import { availableParallelism } from 'node:os';
import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

const titles = { millrace: 'Millrace', piscina: 'Piscina', loop: 'one thread' };
const sizes = { heavyTasks: 60, tinyTasks: 10_000 };

export default function threads() {
  const libraries = mapValues(titles, (_, name) => new URL(`${name}.js`, import.meta.url));
  const { heavyTasks: heavy, tinyTasks: tiny } = measure(libraries, sizes, {
    passes: 3,
    rounds: 6,
    pinned: false,
  });
  printTable(
    `Tasks on ${availableParallelism()} threads, results in order`,
    [
      'library',
      `${sizes.heavyTasks} tasks of ${figure(heavy.loop / sizes.heavyTasks)} ms: median ms`,
      'tiny tasks a second',
    ],
    Object.entries(titles).map(([name, title]) => [
      title,
      figure(heavy[name]),
      figure((sizes.tinyTasks * 1000) / tiny[name]),
    ]),
  );
  printTarget('CPU tasks, speed-up on one thread', heavy.loop / heavy.millrace, { atLeast: 1.6 });
  printTarget('CPU tasks, time relative to Piscina', heavy.millrace / heavy.piscina, { atMost: 1.05 });
  printTarget('tiny tasks, rate relative to Piscina', tiny.piscina / tiny.millrace, { atLeast: 3 });
}
