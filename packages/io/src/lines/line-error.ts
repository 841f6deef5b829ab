/** `lines` met a line that it could not decode, or one that was too long. */
export class LineError extends Error {
  override name = 'LineError';

  /**
   * @param line - the number of the line, from 1
   * @param option - the option of `lines` that has to do with it
   */
  constructor(
    message: string,
    readonly line: number,
    readonly option: 'encoding' | 'maxLineLength',
  ) {
    super(message);
  }
}
