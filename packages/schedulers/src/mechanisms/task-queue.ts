import { bindContext, Queue } from '@millrace/core/kit';

interface Slot {
  run: (() => void) | undefined;
}

/** Tasks in the order they came. Cancelling one empties its slot, so it costs constant time and moves no other. */
export class TaskQueue {
  /** How many tasks wait. */
  size = 0;
  /** How many tasks were ever added, which is the number of the newest. */
  added = 0;
  private readonly slots = new Queue<Slot>();

  /** Adds a task, and returns what cancels it. It runs in the async context of this call, whoever's turn runs it. */
  add(run: () => void): () => void {
    const slot: Slot = { run: bindContext(run) };
    this.slots.push(slot);
    this.size++;
    this.added++;
    return () => void this.take(slot);
  }

  /** Whether the task of that number, or an older one, still waits. */
  waitsUpTo(number: number): boolean {
    const { slots } = this;
    while (slots.size && !slots.at(0).run) slots.shift();
    return this.added - slots.size < number;
  }

  /** Runs the oldest task, if there is one. */
  runNext(): void {
    while (this.size) {
      const run = this.take(this.slots.shift());
      if (run) return run();
    }
  }

  /** Runs tasks until none is left, including those that they add. */
  runAll(): void {
    while (this.size) this.runNext();
  }

  private take(slot: Slot): Slot['run'] {
    const { run } = slot;
    slot.run = undefined;
    if (run && --this.size === 0 && this.slots.size) this.slots.clear();
    return run;
  }
}
