import * as m from 'millrace';
import { expect, it } from 'vitest';
import { withQueueLimit } from './trial';

const nothing = () => undefined;
const failing = m.throwError(() => 'failed');
const each = (names, make) => names.split(' ').map((name) => [name, () => make(m[name])]);

it.each([
  ...each(
    'concatMap mergeMap switchMap exhaustMap expand mergeScan switchScan delayWhen debounce throttle audit bufferWhen windowWhen repeatWhen connect',
    (operator) => m.of(1).pipe(operator(nothing)),
  ),
  ...each('concatAll mergeAll switchAll exhaustAll zipAll combineLatestAll', (operator) =>
    m.of(undefined).pipe(operator()),
  ),
  ...each('catchError retryWhen', (operator) => failing.pipe(operator(nothing))),
  ...each('bufferToggle windowToggle', (operator) => m.NEVER.pipe(operator([1], nothing))),
  ...each('from firstValueFrom lastValueFrom mostRecentFrom nextValuesFrom latestValuesFrom', (call) =>
    call(7),
  ),
  ['retry', () => failing.pipe(m.retry({ delay: nothing }))],
  ['repeat', () => m.EMPTY.pipe(m.repeat({ delay: nothing }))],
  ['timeout', () => m.NEVER.pipe(m.timeout({ first: 1, with: nothing }))],
  ['groupBy', () => m.of(1).pipe(m.groupBy(m.identity, { duration: nothing }))],
  ['fuse', () => m.of(1).pipe(m.fuse(() => 7, m.map(m.identity)))],
  ['defer', () => m.defer(nothing)],
  ['iif', () => m.iif(() => true, undefined, m.EMPTY)],
  ['using', () => m.using(nothing, () => 7)],
  ['scheduled', () => m.scheduled(7, m.asapScheduler)],
  ['pipeTo', () => m.pipeTo(new WritableStream())(7)],
])('%s names itself when it is given something that is no stream', async (name, make) => {
  await expect(async () => m.from(make()).forEach(m.noop)).rejects.toThrow(
    new RegExp(`^${name}: .* must be an observable`),
  );
});

it.each([
  ['exhaustAll', (source) => m.of(source).pipe(m.exhaustAll())],
  ['scheduled', (source) => m.scheduled(source, m.queueScheduler)],
  ['from', (source) => m.from(source, m.queueScheduler)],
])('%s names itself at the queue limit', (name, make) => {
  const [source, flow, errors] = [new m.Subject(), new m.Flow(), []];
  withQueueLimit(5, () => {
    make(source).attach({
      flow,
      next: m.noop,
      complete: m.noop,
      error: (error) => (errors.push(error.message), flow.unsubscribe()),
    });
    flow.pause();
    for (let n = 0; n < 10; n++) source.next(n);
  });
  expect(errors).toEqual([expect.stringMatching(`^${name}: 5 values`)]);
});
