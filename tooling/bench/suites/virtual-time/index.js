import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

const titles = {
  scattered: 'tasks at scattered times',
  cancelled: 'the same, half of them cancelled',
  timers: 'scattered timers inside run',
  ticks: 'ticks of one interval inside run',
};

export default function virtualTime() {
  const [millrace, rxjs] = ['millrace.js', 'rxjs.js'].map((file) => new URL(file, import.meta.url));
  // RxJS's cost is quadratic, so the comparison with it is made at a small size.
  const both = measure(
    { millrace, rxjs },
    mapValues(titles, () => 2000),
    { passes: 1 },
  );
  // A process for each, or one scenario would pay for collecting the garbage of another.
  const [small, large] = [10_000, 100_000].map((size) =>
    mapValues(titles, (_, name) => measure({ millrace }, { [name]: size }, { passes: 1 })[name]),
  );
  const names = Object.keys(titles);
  const growth = (name) => large[name].millrace / small[name].millrace;

  printTable(
    'Virtual time, by the number of tasks (median ms)',
    ['scenario', 'RxJS, 2,000', '2,000', '10,000', '100,000', 'growth'],
    names.map((name) => [
      titles[name],
      figure(both[name].rxjs),
      ...[both, small, large].map((times) => figure(times[name].millrace)),
      figure(growth(name), '×'),
    ]),
  );
  printTarget('100,000 tasks against 10,000, greatest', Math.max(...names.map(growth)), { atMost: 15 });
}
