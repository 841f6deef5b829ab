import { EMPTY, from, lastValueFrom, NEVER, of, Subject, Subscription, TimeoutError } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { itEndsCleanly, itKeepsPace, itPlays, play } from '../../../tooling/tests/src/cases/single-source';
import { timeout } from './timeout';

itPlays(
  () => timeout(3),
  [
    ['values in time', '-a-b-c|', 'a@1 b@3 c@5 |@6'],
    ['a gap that is too long', '-a----b|', 'a@1 #@4'],
  ],
);

itEndsCleanly(() => timeout(3), { never: '#@3', cancelled: '-a---b|' });
itKeepsPace(timeout(3), ['a', 'b', 'c']);

test('first limits only the first value', () => {
  expect(play((cold) => cold('-a-----b|').pipe(timeout({ first: 2 })))).toBe('a@1 b@7 |@8');
});

test('first and each work together', () => {
  expect(play((cold) => cold('----a---b|').pipe(timeout({ first: 5, each: 2 })))).toBe('a@4 #@6');
});

test('a date limits the first value', () => {
  expect(play(() => NEVER.pipe(timeout(new Date(7))))).toBe('#@7');
});

test('the error tells what was seen', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('ab').pipe(timeout({ each: 3, meta: 'feed' })));
    flush();
    expect(recording.error).toBeInstanceOf(TimeoutError);
    expect(recording.error).toHaveProperty('info', { meta: 'feed', seen: 2, lastValue: 'b' });
  });
});

test('with takes over, after the source has been let go', () => {
  new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
    const source = cold('a------b|');
    expectObservable(source.pipe(timeout({ each: 2, with: () => cold('----x|') }))).toBe('a-----x|');
    expectSubscriptions(source.subscriptions).toBe('^-!');
  });
});

test('what with throws becomes the error', () => {
  new TestScheduler().run(({ expectObservable }) => {
    const error = new Error('callback');
    expectObservable(
      NEVER.pipe(
        timeout({
          each: 2,
          with: (): never => {
            throw error;
          },
        }),
      ),
    ).toBe('--#', null, error);
  });
});

test('a slow consumer causes no timeout', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(of('a', 'b').pipe(timeout(3)), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@0 b@10 |@10');
  });
});

test('the clock stands still during each pause', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const recording = record(NEVER.pipe(timeout(10)));
    for (const start of [4, 200]) {
      scheduler.advanceTo(start);
      recording.pause();
      scheduler.advanceTo(start + 194);
      recording.resume();
    }
    flush();
    expect(String(recording)).toBe('#@398');
  });
});

test('a value that is fed back leaves one timer', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const source = new Subject<number>();
    const subscription = source.pipe(timeout({ each: 5, with: () => EMPTY })).subscribe((n) => {
      if (n === 1) source.next(2);
    });
    source.next(1);
    scheduler.advanceTo(4);
    source.next(3);
    scheduler.advanceTo(8);
    expect(subscription.closed).toBe(false);
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => timeout({})).toThrow('timeout: the limit must be');
  expect(() => timeout(undefined as never)).toThrow('timeout: the limit must be');
  expect(() => timeout(NaN)).toThrow('timeout: each must be');
  expect(() => timeout(new Date(NaN))).toThrow('timeout: first must be');
  expect(() => timeout({ each: 1, with: 1 as never })).toThrow('timeout: with must be');
  expect(() => timeout(1, {} as never)).toThrow('timeout: scheduler must be');
});

test('sets one timer for a promise, and clears it', async () => {
  const tasks = [];
  const scheduler = { now: () => 0, schedule: () => tasks[tasks.push(new Subscription()) - 1] };
  expect(await lastValueFrom(from(Promise.resolve(1)).pipe(timeout(5, scheduler)))).toBe(1);
  expect(tasks.map((task) => task.closed)).toEqual([true]);
});
