/** What a heap orders: by `time`, and then by `order`. */
export interface HeapEntry {
  time: number;
  order: number;
  /** Its index in the heap, or -1 outside it. Knowing it makes removal logarithmic. */
  position: number;
}

/** A binary min-heap from which any entry can be removed. */
export class Heap<T extends HeapEntry> {
  /** The earliest entry comes first, the rest in no useful order. */
  readonly entries: T[] = [];

  add(entry: T): void {
    this.rise(entry, this.entries.length);
  }

  /** Does nothing if the entry has already left. */
  remove(entry: T): void {
    const { entries } = this;
    let hole = entry.position;
    if (hole < 0) return;
    entry.position = -1;
    const last = entries.pop()!;
    if (last === entry) return;
    // The last entry mostly belongs at the bottom, so moving the hole there first halves the comparisons.
    for (let child; (child = 2 * hole + 1) < entries.length; hole = child) {
      if (child + 1 < entries.length && precedes(entries[child + 1], entries[child])) child++;
      this.put(entries[child], hole);
    }
    this.rise(last, hole);
  }

  private rise(entry: T, hole: number): void {
    for (let parent; hole > 0 && precedes(entry, this.entries[(parent = (hole - 1) >> 1)]); hole = parent) {
      this.put(this.entries[parent], hole);
    }
    this.put(entry, hole);
  }

  private put(entry: T, position: number): void {
    this.entries[(entry.position = position)] = entry;
  }
}

function precedes(a: HeapEntry, b: HeapEntry): boolean {
  return a.time < b.time || (a.time === b.time && a.order < b.order);
}
