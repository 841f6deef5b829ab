/** Cuts text into lines, one at each call, so that its user can stop anywhere. It looks at no character twice. */
export class Splitter {
  /** The start of a line whose ending has not come yet. */
  partial = '';
  private text = '';
  private position = 0;
  /** Where the next LF and the next CR are, or the length of the text if there is none. Stale once passed. */
  private lf = -1;
  private cr = -1;
  /** What to skip if the next text starts with it: a byte-order mark, or the LF of a split CRLF. */
  private skip: string | undefined = '\uFEFF';

  /** Whether all the text has been taken. */
  get exhausted(): boolean {
    return this.position === this.text.length;
  }

  /** Goes on with `text`, which must not be empty. The splitter must be exhausted. */
  load(text: string): void {
    this.text = text;
    this.position = text[0] === this.skip ? 1 : 0;
    this.lf = this.cr = -1;
    this.skip = text.endsWith('\r') ? '\n' : undefined;
  }

  /** The next line, or `undefined` if the text ran out before it ended. */
  take(): string | undefined {
    const { text, position } = this;
    if (this.lf < position) this.lf = this.find('\n');
    if (this.cr < position) this.cr = this.find('\r');
    const end = Math.min(this.lf, this.cr);
    const line = this.partial + text.slice(position, end);
    if (end === text.length) {
      this.position = end;
      this.partial = line;
      return undefined;
    }
    const isPair = this.lf === end + 1 && this.lf < text.length;
    this.position = end + (isPair ? 2 : 1);
    this.partial = '';
    return line;
  }

  private find(character: string): number {
    const index = this.text.indexOf(character, this.position);
    return index < 0 ? this.text.length : index;
  }
}
