import { mapValues, measure } from '../../harness/measure.js';
import { figure, geometricMean, printTable, printTarget } from '../../harness/report.js';

const scenarios = {
  component: ["a component's life: combineLatest, startWith, takeUntil, shareReplay", 3000],
  ownOperators: ['three operators written around new Observable', 6000],
  ownSources: ['a short source written with new Observable', 20_000],
  joined: ['forkJoin of a record of three', 6000],
  queued: ['observeOn(queueScheduler)', 30_000],
  generated: ['an async generator of 20 rows', 1500],
  events: ['fromEvent: listen, 10 events, leave', 8000],
  paged: ['10 pages with expand over promises', 1500],
  store: ['a store with 50 selectors', 8000],
  request: ['a request: defer, timeout, catchError, finalize, lastValueFrom', 3000],
  retried: ['retry and catchError', 6000],
  replayed: ['a ReplaySubject with late subscribers', 15_000],
  effects: ['30 effects on one action stream', 12_000],
};

const packages = { millrace: 'millrace', 'drop-in': '@millrace/rxjs' };

export default function applications() {
  const times = measure(
    mapValues({ ...packages, rxjs: 'rxjs' }, (_, name) => new URL(`${name}.js`, import.meta.url)),
    mapValues(scenarios, ([, size]) => size),
    { rounds: 18 },
  );
  const speedUps = mapValues(packages, (_, name) => mapValues(times, (ms) => ms.rxjs / ms[name]));
  const means = mapValues(speedUps, (byShape) => geometricMean(Object.values(byShape)));
  const names = Object.keys(packages);
  printTable(
    'Work shaped like an application’s (speed-up on RxJS 7.8.2)',
    ['shape', 'repetitions', 'RxJS, median ms', ...names.map((name) => `\`${packages[name]}\``)],
    [
      ...Object.entries(scenarios).map(([shape, [title, size]]) => [
        title,
        size.toLocaleString('en'),
        figure(times[shape].rxjs),
        ...names.map((name) => figure(speedUps[name][shape], '×')),
      ]),
      ['geometric mean', '', '', ...names.map((name) => figure(means[name], '×'))],
    ],
  );
  for (const name of names) {
    const [[shape, least]] = Object.entries(speedUps[name]).sort(([, a], [, b]) => a - b);
    printTarget(`${packages[name]}, geometric mean`, means[name], { atLeast: 2 });
    printTarget(`${packages[name]}, least (${scenarios[shape][0]})`, least, { atLeast: 1.1 });
  }
}
