import { NEVER, Subject, timer } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { throttle } from './throttle';
import {
  itEndsCleanly,
  itFailsWithItsSelector,
  itNeverPausesItsSource,
  itRejects,
} from './test/common-cases';
import { inVirtualTime, play, timed } from './test/virtual-time';

describe('throttle', () => {
  it('emits the first value of each window by default', () => {
    expect(play('a@0 b@100 c@300 d@350', throttle(200))).toBe('a@0 c@300');
  });

  it('emits the last of each window in trail mode', () => {
    expect(play('a@0 b@100 c@300 d@350', throttle(200, 'trail'))).toBe('b@200 d@500');
  });

  it('opens the next window with the trailing value in both mode', () => {
    expect(play('a@0 b@100 c@300 d@350', throttle(200, 'both'))).toBe('a@0 b@200 d@400');
  });

  it('lets one early value through in responsive mode, without moving the window', () => {
    expect(play('a@0 b@10 c@20 d@60', throttle(100, 'responsive'))).toBe('a@0 b@10 d@100');
  });

  it('holds a value that comes after the first third in responsive mode', () => {
    expect(play('a@0 b@30 c@95', throttle(90, 'responsive'))).toBe('a@0 b@90 c@95');
  });

  it('completes after the pending trailing value', () => {
    expect(play('a@0 b@1 |@2', throttle(200, 'both'))).toBe('a@0 b@200 |@200');
  });

  it('completes at once when nothing is pending', () => {
    expect(play('a@0 |@2', throttle(200, 'both'))).toBe('a@0 |@2');
  });

  it('takes the duration of each window from its value', () => {
    expect(
      play(
        '5@0 1@4 2@6 3@7 4@9',
        throttle((value) => timer(Number(value))),
      ),
    ).toBe('5@0 2@6 4@9');
  });

  it('emits only trailing values when told to', () => {
    expect(
      play(
        'a@0 b@100 c@300 d@350',
        throttle(() => timer(200), { leading: false, trailing: true }),
      ),
    ).toBe('b@200 d@400');
  });

  it('ends a window, with no trailing value, when its duration completes', () => {
    expect(
      play(
        'a@0 b@5 c@20',
        throttle(() => timed('|@10'), { trailing: true }),
      ),
    ).toBe('a@0 c@20');
  });

  it('emits at most two values a window in responsive mode, and ends on the last', () => {
    inVirtualTime((scheduler) => {
      const source = timed(Array.from({ length: 1000 }, (_, time) => `${time}@${time}`).join(' '));
      const recording = record(source.pipe(throttle(100, 'responsive')));
      scheduler.flush();
      recording.unsubscribe();
      const windows = recording.events.map(({ time }) => Math.floor(time / 100));
      expect(windows.filter((window, index) => window === windows[index + 2])).toEqual([]);
      expect(recording.values.at(-1)).toBe('999');
    });
  });

  it('counts a value that the subscriber feeds back as inside the window', () => {
    inVirtualTime((scheduler) => {
      const source = new Subject<number>();
      const seen: number[][] = [];
      source.pipe(throttle(100, 'both')).subscribe((value) => {
        seen.push([value, scheduler.now()]);
        if (value < 2) source.next(value + 1);
      });
      source.next(0);
      scheduler.flush();
      expect(seen).toEqual([
        [0, 0],
        [1, 100],
        [2, 200],
      ]);
    });
  });

  describe.each(['lead', 'trail', 'both', 'responsive'] as const)('in %s mode', (mode) => {
    it('keeps no timer once its last window has closed', () => {
      inVirtualTime((scheduler) => {
        const recording = record(timed('a@0 b@50').pipe(throttle(100, mode)));
        scheduler.advanceTo(200);
        scheduler.assertNoLeaks();
        expect(recording.closed).toBe(false);
      });
    });

    itEndsCleanly(throttle(100, mode));
    itNeverPausesItsSource(throttle(100, mode));
  });

  it.each([
    [['trail'], ['b', 'c']],
    [[], ['a', 'c']],
  ])('runs on the scheduler that it is given after %j', (mode, expected) => {
    const scheduler = new VirtualTimeScheduler();
    const source = new Subject<string>();
    const recording = record(source.pipe(throttle(100, ...([...mode, scheduler] as []))), { scheduler });
    source.next('a');
    source.next('b');
    scheduler.advanceBy(100);
    source.next('c');
    scheduler.advanceBy(100);
    recording.unsubscribe();
    expect(recording.values).toEqual(expected);
  });

  itEndsCleanly(throttle(() => timer(100)));
  itNeverPausesItsSource(throttle(() => timer(100)));
  itFailsWithItsSelector(throttle);

  itRejects(
    ['throttle: duration', TypeError, () => throttle('five' as never)],
    ['throttle: duration', RangeError, () => throttle(NaN)],
    ['throttle: duration', RangeError, () => throttle(-1)],
    ['throttle: mode', RangeError, () => throttle(5, 'last' as never)],
    ['throttle: options', TypeError, () => throttle(() => NEVER, 'both' as never)],
    ['throttle: scheduler', TypeError, () => throttle(5, 'lead', {} as never)],
  );
});
