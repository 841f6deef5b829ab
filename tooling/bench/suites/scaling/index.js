import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';
import { scenarios as asynchronous } from '../async/index.js';
import { scenarios as realistic } from '../realistic/index.js';
import { scenarios as streams } from '../streams/index.js';

export default function scaling() {
  const rows = Object.entries({ streams, realistic, async: asynchronous }).flatMap(([suite, scenarios]) => {
    const libraries = { millrace: new URL(`../${suite}/millrace.js`, import.meta.url) };
    const timesAt = (scale) =>
      measure(
        libraries,
        mapValues(scenarios, ([, size]) => size * scale),
        { passes: 3, rounds: 9 },
      );
    const [small, large] = [timesAt(1), timesAt(10)];
    return Object.entries(scenarios).map(([name, [title]]) => [
      title,
      small[name].millrace,
      large[name].millrace,
    ]);
  });
  printTable(
    'Millrace at ten times the size (median ms)',
    ['scenario', 'as named', 'ten times', 'growth'],
    rows.map(([title, small, large]) => [title, figure(small), figure(large), figure(large / small, '×')]),
  );
  // Linear is 10 and quadratic 100. The margin is for caches, which the larger inputs do not fit.
  printTarget('growth, greatest', Math.max(...rows.map(([, small, large]) => large / small)), { atMost: 15 });
}
