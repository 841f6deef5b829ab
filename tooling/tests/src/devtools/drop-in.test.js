// The drop-in has a copy of core of its own, which shares only the hook with `millrace`.
import * as rx from '@millrace/rxjs';
import * as operators from '@millrace/rxjs/operators';
import * as m from 'millrace';
import { beforeEach, expect, it } from 'vitest';
import { briefly, debugThisTest, linesOf } from './debugging.js';

const at = linesOf(import.meta.url);
const rows = () => m.snapshot().subscriptions.map(({ stages }) => stages.map(({ name }) => name).join(' '));

beforeEach(() => void debugThisTest());

it('traces an error, with the names and lines of the calls', async () => {
  const late = rx.NEVER.pipe(
    rx.timeout(1), // @timeout
    rx.mergeMap((n) => rx.of(n)), // @mergeMap
  );
  const error = await rx.lastValueFrom(late).catch(rx.identity); // @consumer
  expect(briefly(m.traceOf(error)).split('\n')).toEqual([
    `Raised in timeout at ${at('timeout')}`,
    `  through mergeMap at ${at('mergeMap')}`,
    `  through lastValueFrom at ${at('consumer')}`,
  ]);
  const empty = await rx.firstValueFrom(rx.from([])).catch(rx.identity); // @empty
  expect(briefly(m.traceOf(empty))).toBe(`Raised in firstValueFrom at ${at('empty')}`);
});

it('shows a pipeline that mixes the two, and who has paused it', () => {
  rx.range(0, 1000)
    .pipe(
      rx.map(String),
      m.label('text'),
      m.concatMap(() => rx.NEVER),
      rx.take(1),
    )
    .subscribe();
  expect(rows()).toEqual(['range map concatMap take subscribe']);
  const [, mapping, queue] = m.snapshot().subscriptions[0].stages;
  expect(mapping).toMatchObject({ label: 'text', valuesOut: 129, pausedBy: queue.id });
});

it('shows the queue and the inner of a piped subject', () => {
  const jobs = new rx.Subject();
  jobs
    .pipe(
      rx.filter(Boolean),
      rx.concatMap(() => new rx.Subject()),
    )
    .subscribe();
  for (const job of [0, 1, 2, 3]) jobs.next(job);
  expect(rows()).toEqual(['Subject filter concatMap subscribe']);
  expect(m.snapshot().subscriptions[0].stages[2]).toMatchObject({ valuesIn: 3, waiting: 2, openInners: 1 });
});

it('gives a producer the very subscriber that is returned, and counts its values', () => {
  let given;
  const inner = new rx.Observable((subscriber) => void (given = subscriber).next(1));
  for (const source of [inner, new rx.Observable((subscriber) => inner.subscribe(subscriber))]) {
    const subscription = source.subscribe();
    expect(given).toBe(subscription);
    expect(m.snapshot().subscriptions[0].stages[0]).toMatchObject({ name: 'Observable', valuesOut: 1 });
    given.unsubscribe();
    expect(rows()).toEqual([]);
  }
});

const ALIASES = {
  ...Object.fromEntries(
    ['combineLatest', 'concat', 'merge', 'onErrorResumeNext', 'zip'].map((name) => [name, `${name}With`]),
  ),
  combineAll: 'combineLatestAll',
  exhaust: 'exhaustAll',
  flatMap: 'mergeMap',
};
const ARGUMENTS = [
  [/^(multicast)$/, [() => new rx.Subject()]],
  [/^(timeoutWith)$/, [1000, rx.NEVER]],
  [
    /^(timeout|elementAt|take|takeLast|skip|skipLast|retry|repeat|delay|pluck|distinctUntilKeyChanged)$|(Time|Count)$/,
    [1000],
  ],
  [/^(observeOn|subscribeOn)$/, [rx.queueScheduler]],
  [
    /(With|Until|Toggle)$|^(buffer|window|sample|concat|merge|zip|race|combineLatest|onErrorResumeNext|withLatestFrom|sequenceEqual)$/,
    [rx.NEVER],
  ],
  [/^(share|publish|timestamp|timeInterval)|All$/, []],
  [/./, [() => rx.NEVER]],
];

// `partition` gives two streams, each of which is a `filter`.
it.each(
  Object.keys(operators).filter((name) => /^[a-z]/.test(name) && !['default', 'partition'].includes(name)),
)('%s is a stage under its own name, with its line', (name) => {
  const args = ARGUMENTS.find(([pattern]) => pattern.test(name))[1];
  const source = name === 'refCount' ? rx.NEVER.pipe(rx.publish()) : rx.NEVER;
  const subscription = source.pipe(operators[name](...args)).subscribe(); // @each
  const stage = m.snapshot().subscriptions[0].stages.at(-2);
  subscription.unsubscribe();
  expect(`${stage.name} ${briefly(stage.site)}`).toBe(`${ALIASES[name] ?? name} ${at('each')}`);
});
