import { runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget } from '../../harness/report.js';

export default function subscriptions() {
  const [millrace, rxjs] = ['millrace', 'rxjs'].map((library) =>
    runProcess(new URL('heap.js', import.meta.url), [library], ['--expose-gc']),
  );
  printTable(
    'Heap for each subscription (bytes)',
    ['pipeline', 'Millrace', 'RxJS 7.8.2'],
    [['Subject, filter, map', figure(millrace), figure(rxjs)]],
  );
  printTarget('memory relative to RxJS', millrace / rxjs, { atMost: 0.5 });
}
