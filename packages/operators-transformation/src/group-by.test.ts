import { Observable, of, pipe, ReplaySubject, Subject, timer } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, it, test } from 'vitest';
import { groupBy } from './group-by';
import { map } from './map';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () =>
  pipe(
    groupBy((letter) => letter),
    map((group) => group.key),
  );

itPlays(operator, [['emits a group for each new key', 'abab|', 'a@0 b@1 |@4']]);
itEndsCleanly(operator);

test('groups get their values, and end with the source', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(
      cold('abab#').pipe(
        groupBy(String, { element: (letter) => letter.toUpperCase() }),
        map((group) => record(group)),
      ),
    );
    flush();
    expect(recording.values.map(String)).toEqual(['A@0 A@2 #@4', 'B@1 B@3 #@4']);
  });
});

test('a duration ends a group, and the key then opens another', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(
      cold('aa-a|').pipe(
        groupBy(String, { duration: () => timer(2) }),
        map((group) => record(group)),
      ),
    );
    flush();
    expect(recording.values.map(String)).toEqual(['a@0 a@1 |@2', 'a@3 |@4']);
  });
});

test('an error of a duration ends only its group', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(
      cold('a--|').pipe(
        groupBy(String, { duration: () => cold('-#') }),
        map((group) => record(group)),
      ),
    );
    flush();
    expect(recording.values.map(String)).toEqual(['a@0 #@1']);
    expect(recording.completed).toBe(true);
  });
});

test('a connector can keep values for late subscribers', () => {
  const groups = record(
    of(1, 2, 3).pipe(groupBy((n) => n % 2, { connector: () => new ReplaySubject<number>() })),
  ).values;
  expect(groups.map((group) => record(group).values)).toEqual([[1, 3], [2]]);
});

test('any observer that can be subscribed serves as a connector', () => {
  const connector = () => {
    const subject = new Subject<number>();
    return {
      next: subject.next.bind(subject),
      error: subject.error.bind(subject),
      complete: subject.complete.bind(subject),
      subscribe: subject.subscribe.bind(subject),
    };
  };
  const groups = record(
    of(1, 2, 3).pipe(
      groupBy((n) => n % 2, { connector }),
      map((group) => record(group)),
    ),
  ).values;
  expect(groups.map((group) => group.values)).toEqual([[1, 3], [2]]);
});

test('the source runs until the result and every group have been left', () => {
  const source = new Subject<string>();
  const result = record(
    source.pipe(
      groupBy(String),
      map((group) => record(group)),
    ),
  );
  source.next('a');
  result.unsubscribe();
  source.next('a');
  const group = result.values[0]!;
  expect(group.values).toEqual(['a', 'a']);
  group.unsubscribe();
  expect(source.observed).toBe(false);
});

test('a pause from the consumer of the groups holds the source only until a group has a reader', () => {
  const source = countingSource(1000);
  const recording = record(source.pipe(groupBy((n) => n % 3)), { paused: true });
  expect(source.pulled).toBe(1);
  expect(record(recording.values[0]).values).toHaveLength(334);
  expect([source.pulled, recording.completed]).toEqual([1000, true]);
  expect(record(recording.values[1]).values).toHaveLength(333);
});

test('a pause from the consumer of a group holds the source, until it resumes or leaves', () => {
  const source = countingSource(100);
  const result = record(
    source.pipe(
      groupBy((n) => n % 2),
      map((group) => record(group, { paused: group.key === 1 })),
    ),
  );
  const odd = result.values[1]!;
  expect([source.pulled, odd.values]).toEqual([2, []]);
  odd.pull(2);
  expect(odd.values).toEqual([1, 3]);
  expect(source.pulled).toBe(4);
  odd.unsubscribe();
  expect(result.completed).toBe(true);
});

test('a value fed back as a group ends opens a new group', () => {
  const source = new Subject<string>();
  const end = new Subject<void>();
  const groups = record(source.pipe(groupBy(String, { duration: () => end }))).values;
  source.next('a');
  groups[0]!.subscribe({ complete: () => source.next('a') });
  end.next();
  expect(groups).toHaveLength(2);
});

itFailsWithItsCallback(
  groupBy,
  (fail) => groupBy(String, { element: fail }),
  (fail) => groupBy(String, { duration: fail }),
  (fail) => groupBy(String, { connector: fail }),
);

test('a wrong argument throws at the call', () => {
  expect(() => groupBy(1 as never)).toThrow('groupBy: key must be');
  expect(() => groupBy(String, String as never)).toThrow('groupBy: options must be');
  expect(() => groupBy(String, { duration: 1 as never })).toThrow('groupBy: duration must be');
});

it('tears down the duration of a group before the producer that opened it at once', () => {
  const log = [];
  const open = (name) => new Observable(() => () => log.push(name));
  const source = new Observable((subscriber) => {
    subscriber.next(1);
    return () => log.push('source');
  });
  source
    .pipe(groupBy(String, { duration: () => open('duration') }))
    .subscribe()
    .unsubscribe();
  expect(log).toEqual(['duration', 'source']);
});
