/** Never written to: the first value makes the queue grow. */
const NO_SLOTS: never[] = [];

/** A first-in, first-out queue on a ring buffer: every operation takes amortised constant time. */
export class Queue<T> {
  // The length is zero or a power of two, so that a mask wraps an index.
  private slots: (T | undefined)[] = NO_SLOTS;
  private head = 0;
  /** How many values it holds. Read only. */
  size = 0;

  /** Adds a value at the back. */
  push(value: T): void {
    if (this.size === this.slots.length) {
      const grown = new Array<T | undefined>(this.size * 2 || 4);
      for (let index = 0; index < this.size; index++) grown[index] = this.at(index);
      this.slots = grown;
      this.head = 0;
    }
    this.slots[(this.head + this.size++) & (this.slots.length - 1)] = value;
  }

  /** Removes and returns the oldest value. The queue must not be empty. */
  shift(): T {
    const value = this.slots[this.head] as T;
    this.slots[this.head] = undefined;
    this.head = (this.head + 1) & (this.slots.length - 1);
    this.size--;
    return value;
  }

  /** The value `index` places behind the oldest. `index` must be below `size`. */
  at(index: number): T {
    return this.slots[(this.head + index) & (this.slots.length - 1)] as T;
  }

  /** Lets go of every value. */
  clear(): void {
    this.slots = NO_SLOTS;
    this.head = this.size = 0;
  }
}
