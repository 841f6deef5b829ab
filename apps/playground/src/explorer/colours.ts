const COLOURS = 6;

/** The colour of an input's marble. Each input starts at another place in the palette. */
export function colourOf(inputIndex: number, marbleIndex: number): number {
  return (inputIndex * 3 + marbleIndex) % COLOURS;
}

/** Guesses which input marble a value came from, so that the eye can follow it down the diagram. */
export class Lineage {
  private readonly known = new Map<unknown, number>();
  private cause: { time: number; colour: number } | undefined;

  /** Notes that an input is about to emit. */
  begin(value: unknown, colour: number, time: number): void {
    this.known.set(value, colour);
    this.cause = { time, colour };
  }

  /** A value keeps its colour, `A2` takes that of `A`, and any other that of the value just before it. */
  colourFor(value: unknown, time: number): number | undefined {
    const colour =
      this.known.get(value) ??
      (typeof value === 'string' ? this.known.get(value.replace(/\d+$/, '')) : undefined) ??
      (this.cause?.time === time ? this.cause.colour : undefined);
    if (colour === undefined) return undefined;
    this.cause = { time, colour };
    // A flag says nothing of where it came from the next time it is seen.
    if (typeof value !== 'boolean') this.known.set(value, colour);
    return colour;
  }
}
