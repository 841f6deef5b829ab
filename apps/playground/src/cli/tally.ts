/** How often each word has been seen. */
export class Tally {
  total = 0;
  private readonly counts = new Map<string, { count: number }>();

  get distinct(): number {
    return this.counts.size;
  }

  add(words: readonly string[]): this {
    for (const word of words) this.count(word, 1);
    return this;
  }

  count(word: string, times: number): void {
    const entry = this.counts.get(word);
    if (entry) entry.count += times;
    else this.counts.set(word, { count: times });
    this.total += times;
  }

  *[Symbol.iterator](): Generator<[word: string, count: number]> {
    for (const [word, { count }] of this.counts) yield [word, count];
  }

  /** The most frequent words. Ties go by code unit, so the order of the input does not matter. */
  top(size: number): [word: string, count: number][] {
    const best: [string, number][] = [];
    for (const [word, { count }] of this.counts) {
      const rank =
        best.findLastIndex(([other, more]) => more > count || (more === count && other < word)) + 1;
      best.splice(rank, 0, [word, count]);
      if (best.length > size) best.pop();
    }
    return best;
  }
}
