import { runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

const SECONDS = 12;
const HEAP_CAP = '--max-old-space-size=64';

const titles = { millrace: 'Millrace', 'node-streams': 'Node streams', rxjs: 'RxJS 7.8.2' };

export default function memory([small, large] = [1e6, 1e7]) {
  const runs = Object.keys(titles).flatMap((library) => [run(library, small), run(library, large)]);
  const capped = run('millrace', large, [HEAP_CAP]);
  printTable(
    'Objects from a generator through a slow async stage',
    ['library', 'objects', 'peak live heap (MB)', 'peak process size (MB)', 'outcome'],
    [...runs, capped].map(({ title, size, heap, rss, outcome }) => [
      title,
      size.toLocaleString('en'),
      figure(heap / 2 ** 20),
      figure(rss / 2 ** 20),
      outcome,
    ]),
  );
  const [few, many] = runs;
  const growth = few.finished && many.finished ? many.heap / few.heap : NaN;
  printTarget('peak heap of the long run, relative to the short one', growth, { atMost: 1.2 });
  printTarget(`share of the long run done under ${HEAP_CAP}`, capped.done / large, { atLeast: 1 });
}

function run(library, size, flags = []) {
  const title = [titles[library], ...flags].join(' ');
  const args = [library, String(size), String(SECONDS)];
  try {
    const result = runProcess(new URL('peak.js', import.meta.url), args, ['--expose-gc', ...flags]);
    const finished = result.done === size;
    const outcome = finished
      ? `done in ${figure(result.seconds, ' s')}`
      : `stopped after ${SECONDS} s, at ${result.done.toLocaleString('en')}`;
    return { title, size, finished, outcome, ...result };
  } catch (error) {
    // V8 aborts when its heap is full, and the system kills. Anything else is a fault in the benchmark.
    if (error.signal !== 'SIGABRT' && error.signal !== 'SIGKILL') throw error;
    return { title, size, finished: false, done: 0, outcome: 'out of memory' };
  }
}
