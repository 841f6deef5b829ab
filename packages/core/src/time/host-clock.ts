import { noop } from '../runtime/functions';
import type { Clock } from './clock';
import { grid } from './grid';

/** Hosts keep a delay in 32 bits, and fire at once when it is longer. */
const LONGEST_TIMEOUT = 0x7fffffff;

type Counter = Pick<typeof performance, 'now' | 'timeOrigin'>;

/** `@sinonjs/fake-timers`, which Jest and Vitest use too, puts its clock on each global that it replaces. */
interface Faked {
  clock?: { performance?: Counter };
}

/** The counter that was read last, and the date at which it stood at zero. */
let counter: Counter | undefined;
let origin = 0;

/** The host's time and timers. Globals are looked up at each call, so that a test runner's fakes take effect. */
export const hostClock: Clock = { now, epoch: () => Date.now(), setTimer };

/** Counted from the epoch, as RxJS's `now()` is, but not moved by changes to the wall clock. */
function now(): number {
  const { clock } = setTimeout as Faked;
  if (!clock && dateKeepsTime()) return Date.now();
  const current = clock?.performance ?? performance;
  if (current !== counter) {
    counter = current;
    // Not every fake has a `timeOrigin`.
    origin = Math.round(current.timeOrigin) || Math.round(Date.now() - current.now());
  }
  return origin + current.now();
}

/** zone.js, Jasmine and node:test leave `performance` alone, and keep their timers' time in a stand-in for `Date`. */
function dateKeepsTime(): boolean {
  // A stand-in shares the real one's prototype, which gives it away even if it was there before this module.
  if (Date.now === (Date.prototype.constructor as DateConstructor).now) return false;
  // node:test and Sinon can also fake the date alone. That is a change of the wall clock.
  return 'isMock' in Date ? setTimeout.name !== 'setTimeout' : !(Date as Faked).clock;
}

function setTimer(run: () => void, delay: number, period?: number): () => void {
  // A timer stays with the timers that it began on, real or fake.
  const set = setTimeout;
  let handle: ReturnType<typeof setTimeout>;
  let untilNext = period === undefined ? undefined : grid(hostClock, delay, period);

  const wait = (remaining: number): void => {
    handle =
      remaining > LONGEST_TIMEOUT
        ? set(() => wait(remaining - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
        : set(fire, remaining);
  };
  const fire = (): void => {
    if (untilNext) wait(untilNext());
    run();
  };

  wait(delay);
  return () => {
    if (set === setTimeout) return clearTimeout(handle);
    // Fakes have come or gone. Today's `clearTimeout` does not know the handle, and that of a fake which is gone
    // may damage the next one, as node:test's does. So the timer is left to run out, with nothing to do.
    run = noop;
    untilNext = undefined;
    (handle as { unref?(): void }).unref?.();
  };
}
