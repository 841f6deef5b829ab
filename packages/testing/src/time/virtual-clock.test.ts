import { asyncScheduler, type ClockTurn, currentClock, timer } from '@millrace/core';
import { expect, test } from 'vitest';
import { record } from '../recording/record';
import { TestScheduler } from '../test-scheduler';

function logger() {
  const log: string[] = [];
  const note = (name: string) => () => void log.push(`${name}@${currentClock().now()}`);
  const request = (turn: ClockTurn) => currentClock().requestTurn!(turn, note(turn));
  return { log, note, request };
}

test('orders a frame: microtasks, timers, reports, idle work', () => {
  const { log, note, request } = logger();
  new TestScheduler().run(() => {
    request('idle');
    request('report');
    asyncScheduler.schedule(note('timer'));
    request('yield');
    request('microtask');
  });
  expect(log).toEqual(['microtask@0', 'timer@0', 'yield@0', 'report@0', 'idle@0']);
});

test.each(['microtask', 'frame', 'idle', 'yield', 'report'] as const)(
  'cancelling one %s request keeps another',
  (turn) => {
    const { log, request } = logger();
    new TestScheduler().run(() => {
      const cancel = request(turn);
      request(turn);
      cancel();
    });
    expect(log).toHaveLength(1);
  },
);

test('paints every 16 ms, unless animate says when', () => {
  const { log, request } = logger();
  new TestScheduler().run(() => void timer(20).subscribe(() => request('frame')));
  new TestScheduler().run(({ animate }) => {
    request('frame');
    animate('20ms x');
    expect(() => animate('x')).toThrow('more than once');
  });
  expect(log).toEqual(['frame@32', 'frame@20']);
});

test('a timer that recurs with the same delay keeps its rank', () => {
  const { log, note } = logger();
  new TestScheduler().run(() => {
    asyncScheduler.schedule(function () {
      note('recurring')();
      if (asyncScheduler.now() < 4) this.schedule(undefined, 2);
    }, 2);
    asyncScheduler.schedule(note('once'), 4);
  });
  expect(log).toEqual(['recurring@2', 'recurring@4', 'once@4']);
});

test('a timer of 30 days fires on day 30, and a date counts from frame 0', () => {
  new TestScheduler().run(({ flush }) => {
    const [long, dated] = [record(timer(30 * 86_400_000)), record(timer(new Date(7)))];
    flush();
    expect([long.events[0].time, dated.events[0].time]).toEqual([2_592_000_000, 7]);
  });
});
