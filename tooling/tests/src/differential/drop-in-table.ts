// The forms that only the drop-in is held to: all that RxJS has deprecated, feedback, and late readers.

import { operators, sources, type Table } from './table';

const deprecatedSources = [
  'bindCallback(answer($time, 1, 2), $project)()',
  'bindCallback(answer($time, 1), $project, $scheduler)()',
  'bindNodeCallback(answer($time, null, 1, 2), $project)()',
  'bindNodeCallback(answer($time, null, 1), $project, $scheduler)()',
  'combineLatest($inputs)',
  'combineLatest($input, $input, $project)',
  'combineLatest($input, $input, $scheduler)',
  'combineLatest([$inputs], $scheduler)',
  'combineLatest([$inputs], $project, $scheduler)',
  'connectAt($time, new ConnectableObservable($stream, $connector))',
  'new ConnectableObservable($stream, $connector).refCount()',
  'connectAt($time, $stream.pipe(publish()))',
  'forkJoin($inputs)',
  'forkJoin($input, $input, $project)',
  'generate(0, $below, $increment, $scheduler)',
  'generate(0, $below, $increment, $project, $scheduler)',
  'merge($inputs, $scheduler)',
  'merge(...partition($input, $test, {}))',
  'merge(...ops.partition($test)($stream))',
  'new Notification("N", $value).toObservable()',
  'Notification.createError("error").toObservable()',
  'Observable.create((subscriber) => $stream.subscribe(subscriber))',
  'of($scheduler)',
  'pairs({ a: $value, b: $value })',
  'pairs([$values], $scheduler)',
  'fed(Subject.create(...[new Subject()].flatMap((subject) => [subject, subject])), $marbles)',
  'throwError("error")',
  'throwError($error, $scheduler)',
  'timer($time, undefined, $scheduler)',
  'timer($time, async)',
];

const deprecatedOperators = [
  'map($inner), combineAll()',
  'ops.combineLatest($inputs)',
  'ops.combineLatest([$inputs], $project)',
  'ops.concat($inputs)',
  'ops.concat($inputs, $scheduler)',
  'concatMap($inner, undefined)',
  'concatMap($inner, $project)',
  'concatMapTo($input)',
  'concatMapTo($input, $project)',
  'delayWhen($inner, $stream)',
  'endWith($value, $scheduler)',
  'every($test, {})',
  'map($inner), exhaust()',
  'exhaustMap($inner, $project)',
  'expand($inner, undefined, $scheduler)',
  'filter($test, {})',
  'find($test, {})',
  'findIndex($test, {})',
  'groupBy($project, $project)$flatten',
  'groupBy($project, undefined, $inner)$flatten',
  'groupBy($project, $project, undefined, $connector)$flatten',
  'map($project, {})',
  'mapTo($value)',
  'ops.merge($inputs)',
  'ops.merge($inputs, $size)',
  'ops.merge($inputs, $size, $scheduler)',
  'mergeMap($inner, undefined, $size)',
  'mergeMap($inner, $project)',
  'mergeMap($inner, $project, $size)',
  'mergeMapTo($input)',
  'mergeMapTo($input, $size)',
  'mergeMapTo($input, $project, $size)',
  'multicast($connector), refCount()',
  'multicast(($connector)()), refCount()',
  'multicast($connector, (shared) => shared.pipe($operator))',
  'ops.onErrorResumeNext($inputs)',
  'pluck(0)',
  'map((a) => ({ a: [a] })), pluck("a", 0)',
  'publish(), refCount()',
  'publish((shared) => merge(shared, shared.pipe($operator)))',
  'publishBehavior($value), refCount()',
  'publishLast(), refCount()',
  'publishReplay($size), refCount()',
  'publishReplay($size, $period, $scheduler), refCount()',
  'publishReplay($size, undefined, (shared) => concat(shared, shared))',
  'ops.race($inputs)',
  'ops.race([$inputs])',
  'startWith($value, $scheduler)',
  'switchMap($inner, $project)',
  'switchMapTo($input)',
  'switchMapTo($input, $project)',
  'timeoutWith($time, $input)',
  'timeoutWith($date, $input, $scheduler)',
  'ops.zip($inputs)',
  'ops.zip($input, $project)',
];

/** In these RxJS loses a value that is fed back, or leaks an inner or a timer. */
const LOSES_FEEDBACK = /buffer|window|groupBy|switch|timeout/;

/** Each operator once more, with a consumer that pushes a value, an error or the end back into its source. */
const feedback = operators
  .filter((form) => !LOSES_FEEDBACK.test(form) && !form.includes('$operator'))
  .map((form) => `echo(chain(${form}), $event)`);

/** Readers that come after a window or group has ended. */
const lateReaders = operators
  .filter((form) => form.endsWith('$flatten'))
  .map((form) => form.replace('$flatten', ', delay($time), mergeAll()'));

export const dropInTable: Table = {
  sources: [...sources, ...deprecatedSources],
  operators: [...operators, ...deprecatedOperators, ...feedback, ...lateReaders],
};
