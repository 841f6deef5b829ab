/** What a heap orders: by `time`, and then by `order`. */
export interface HeapEntry {
  time: number;
  order: number;
  /** Its index in the heap, or -1 outside it. Knowing it makes removal logarithmic. */
  position: number;
}

/** Children per entry. A shallow heap touches fewer entries, which is what costs once they outgrow the cache. */
const ARITY = 8;

/** A min-heap from which any entry can be removed. */
export class Heap<T extends HeapEntry> {
  /** The earliest entry comes first, the rest in no useful order. */
  readonly entries: T[] = [];

  /** The entries' times again, side by side, so that a comparison seldom has to fetch an entry from memory. */
  private readonly times: number[] = [];

  add(entry: T): void {
    this.rise(entry, this.entries.length);
  }

  /** Does nothing if the entry has already left. */
  remove(entry: T): void {
    const { entries, times } = this;
    let hole = entry.position;
    if (hole < 0) return;
    entry.position = -1;
    const last = entries.pop()!;
    times.pop();
    if (last === entry) return;
    // The last entry mostly belongs at the bottom, so moving the hole there first saves comparisons.
    for (let first; (first = ARITY * hole + 1) < entries.length;) {
      let least = first;
      const end = Math.min(first + ARITY, entries.length);
      for (let child = first + 1; child < end; child++) {
        if (this.precedes(entries[child], times[child], least)) least = child;
      }
      this.put(entries[least], times[least], hole);
      hole = least;
    }
    this.rise(last, hole);
  }

  private rise(entry: T, hole: number): void {
    while (hole > 0) {
      const parent = Math.floor((hole - 1) / ARITY);
      if (!this.precedes(entry, entry.time, parent)) break;
      this.put(this.entries[parent], this.times[parent], hole);
      hole = parent;
    }
    this.put(entry, entry.time, hole);
  }

  private precedes(entry: T, time: number, position: number): boolean {
    const other = this.times[position];
    return time < other || (time === other && entry.order < this.entries[position].order);
  }

  private put(entry: T, time: number, position: number): void {
    entry.position = position;
    this.entries[position] = entry;
    this.times[position] = time;
  }
}
