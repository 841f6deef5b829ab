/** Stands for the value of a source that has not emitted. */
const NONE = {};

/** The latest value of each of several sources. */
export class Latest {
  /** Read it only when none is missing. */
  readonly values: unknown[];
  /** How many sources have not emitted yet. */
  missing: number;

  constructor(count: number) {
    this.values = new Array<unknown>(count);
    // `fill` is a call into the engine, which costs more than a short loop.
    for (let index = 0; index < count; index++) this.values[index] = NONE;
    this.missing = count;
  }

  has(index: number): boolean {
    return this.values[index] !== NONE;
  }

  set(index: number, value: unknown): void {
    if (this.missing > 0 && !this.has(index)) this.missing--;
    this.values[index] = value;
  }
}
