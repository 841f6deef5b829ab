import type { Clock, ClockTurn } from '@millrace/core';
import { Heap, type HeapEntry } from './heap';
import type { Timeline } from './timeline';

// Added to a serial number, these sort the timers of one frame by kind, and then by age.
const FIRST = -(2 ** 48);
const LAST = 2 ** 48;

/** How often frames are painted until `animate` says otherwise. */
const FRAME_PERIOD = 16;

interface Timer extends HeapEntry {
  readonly run: () => void;
  readonly delay: number;
}

/**
 * The clock of every scheduler during `run`. It keeps RxJS's order within a frame, which has two levels.
 * Each timer books a slot on the timeline, in line with marble events. But a slot goes to whichever due timer
 * ranks first: microtasks, then timers by age, then error reports. A timer that recurs with the same delay
 * keeps its age, and its next slot counts as booked before it ran.
 */
export class VirtualClock implements Clock {
  private readonly timers = new Heap<Timer>();
  private running: { timer: Timer; nextSlot: number } | undefined = undefined;
  private readonly microtasks = new Batch((run) => this.arm(run, 0, FIRST + this.timeline.reserve()));
  private readonly frames = new Batch((run) => this.bookFrame(run));
  private animated = false;

  constructor(private readonly timeline: Timeline) {}

  now(): number {
    return this.timeline.now;
  }

  epoch(): number {
    return this.timeline.now;
  }

  setTimer(run: () => void, delay: number, period?: number): () => void {
    if (period !== undefined) return this.repeat(run, delay, period);
    const { running } = this;
    if (running?.timer.run !== run || running.timer.delay !== delay) return this.arm(run, delay);
    this.running = undefined;
    return this.arm(run, delay, running.timer.order, running.nextSlot);
  }

  requestTurn(turn: ClockTurn, run: () => void): () => void {
    switch (turn) {
      case 'microtask':
        return this.microtasks.add(run);
      case 'frame':
        if (import.meta.dropIn && !this.animated) throw new Error('animate() was not called within run()');
        return this.frames.add(run);
      case 'yield':
        return this.arm(run, 0);
      case 'report':
        return this.arm(run, 0, LAST + this.timeline.reserve());
      case 'idle':
        return this.book(run, 0, LAST + this.timeline.reserve());
    }
  }

  /** From now on, frames are painted after these delays and at no other time. */
  animate(delays: number[]): void {
    if (this.animated) throw new Error('animate() must not be called more than once within run()');
    this.animated = true;
    this.frames.rebook();
    for (const delay of delays) this.timeline.script(() => this.frames.run(), delay);
  }

  private bookFrame(run: () => void): () => void {
    // A frame that never comes keeps the request in sight of the leak check.
    return this.book(run, this.animated ? Infinity : FRAME_PERIOD - (this.now() % FRAME_PERIOD));
  }

  private repeat(run: () => void, delay: number, period: number): () => void {
    let cancelled = false;
    const tick = (): void => {
      run();
      if (!cancelled) cancel = this.setTimer(tick, period);
    };
    let cancel = this.arm(tick, delay);
    return () => {
      cancelled = true;
      cancel();
    };
  }

  private book(run: () => void, delay: number, order?: number): () => void {
    const task = this.timeline.add(run, delay, order);
    return () => this.timeline.cancel(task);
  }

  private arm(
    run: () => void,
    delay: number,
    order = this.timeline.reserve(),
    slotOrder?: number,
  ): () => void {
    const slot = this.timeline.add(this.fillSlot, delay, slotOrder);
    const timer = { time: slot.time, order, position: -1, run, delay };
    this.timers.add(timer);
    return () => {
      // A timer that ran in another's slot owes that one its own.
      if (timer.position < 0) return;
      this.timers.remove(timer);
      this.timeline.cancel(slot);
    };
  }

  private readonly fillSlot = (): void => {
    const timer = this.timers.entries.at(0);
    if (!timer || timer.time > this.now()) return;
    this.timers.remove(timer);
    const outer = this.running;
    this.running = { timer, nextSlot: this.timeline.reserve() };
    try {
      timer.run();
    } finally {
      this.running = outer;
    }
  };
}

/** Callbacks that share one turn. Those added during the turn wait for the next. */
class Batch {
  private waiting = new Set<{ run: () => void }>();
  private cancelTurn: (() => void) | undefined = undefined;

  constructor(private readonly bookTurn: (run: () => void) => () => void) {}

  add(run: () => void): () => void {
    const { waiting } = this;
    const entry = { run };
    if (waiting.add(entry).size === 1) this.rebook();
    return () => {
      if (waiting.delete(entry) && !this.waiting.size) this.rebook();
    };
  }

  run(): void {
    const due = this.waiting;
    this.waiting = new Set();
    this.rebook();
    for (const { run } of due) run();
  }

  /** Gives up the turn that was booked, and books another if any callback waits. */
  rebook(): void {
    this.cancelTurn?.();
    this.cancelTurn = this.waiting.size ? this.bookTurn(() => this.run()) : undefined;
  }
}
