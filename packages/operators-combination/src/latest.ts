/** The latest value of each of several sources. */
export class Latest {
  readonly values: unknown[];
  /** How many sources have not emitted yet. */
  missing: number;
  private readonly seen: boolean[];

  constructor(count: number) {
    this.values = new Array<unknown>(count).fill(undefined);
    this.seen = new Array<boolean>(count).fill(false);
    this.missing = count;
  }

  has(index: number): boolean {
    return this.seen[index];
  }

  set(index: number, value: unknown): void {
    this.values[index] = value;
    if (this.missing === 0 || this.seen[index]) return;
    this.seen[index] = true;
    this.missing--;
  }
}
