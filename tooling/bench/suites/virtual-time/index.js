import { mapValues, measure } from '../../harness/measure.js';
import { figure, printTable } from '../../harness/report.js';

const titles = {
  scattered: 'tasks at scattered times',
  cancelled: 'the same, half of them cancelled',
  timers: 'scattered timers inside run',
  ticks: 'ticks of one interval inside run',
};

// 10,000 waiting tasks fit in V8's young generation and 100,000 do not. With room for both, that step is gone.
const ROOMY = ['--min-semi-space-size=256', '--max-semi-space-size=256'];

export default function virtualTime() {
  const [millrace, rxjs] = ['millrace.js', 'rxjs.js'].map((file) => new URL(file, import.meta.url));
  // RxJS's cost is quadratic, so the comparison with it is made at a small size.
  const both = measure(
    { millrace, rxjs },
    mapValues(titles, () => 2000),
    { passes: 1 },
  );
  // A process for each, or one scenario would pay for collecting the garbage of another.
  const timesWith = (nodeFlags) =>
    mapValues(titles, (_, name) =>
      [10_000, 100_000].map(
        (size) => measure({ millrace }, { [name]: size }, { passes: 3, nodeFlags })[name].millrace,
      ),
    );
  const [usual, roomy] = [timesWith([]), timesWith(ROOMY)];
  const names = Object.keys(titles);
  const growth = ([small, large]) => large / small;

  printTable(
    'Virtual time, by the number of tasks (median ms)',
    ['scenario', 'RxJS, 2,000', '2,000', '10,000', '100,000', 'growth', 'growth, large young generation'],
    names.map((name) => [
      titles[name],
      figure(both[name].rxjs),
      ...[both[name].millrace, ...usual[name]].map((ms) => figure(ms)),
      ...[usual, roomy].map((times) => figure(growth(times[name]), '×')),
    ]),
  );
}
