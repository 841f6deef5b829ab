import type { OperatorFunction } from '@millrace/core';
import { argumentError, Backlog, DrainingSink, operator, readCount, type Sink } from '@millrace/core/kit';
import { Decoder } from './decoder';
import { encodingNamed } from './encodings';
import { LineError } from './line-error';
import { Splitter } from './splitter';

/** A piece of text, decoded or not. */
export type TextChunk = string | ArrayBufferView | ArrayBuffer;

/** The options of {@link lines}. */
export interface LinesOptions {
  /** The encoding of bytes that have no byte-order mark: a label such as `latin1` or `cp932`. The default is UTF-8. */
  encoding?: string | undefined;
  /** The longest line, in UTF-16 units, as `length` counts them. The default is 64 Mi. */
  maxLineLength?: number | undefined;
}

/**
 * Turns chunks of bytes or text into lines, without their LF, CRLF or CR. A line that cannot be decoded or is
 * too long gives a {@link LineError}, after the lines before it.
 *
 * @example
 * ```ts
 * of('one\r\ntw', 'o\nthree').pipe(lines()); // one two three
 * ```
 */
export function lines(options: LinesOptions = {}): OperatorFunction<TextChunk, string> {
  if (typeof options !== 'object' || options === null)
    throw argumentError('lines', 'options', 'an object', options);
  const { encoding: label, maxLineLength = 2 ** 26 } = options;
  const longest = readCount('lines', 'maxLineLength', maxLineLength, 1);
  const encoding = label === undefined ? undefined : checkEncoding(label);
  return operator((downstream) => new LinesSink(downstream, encoding, longest));
}

function checkEncoding(label: unknown): string {
  if (typeof label !== 'string') throw argumentError('lines', 'encoding', 'a string', label);
  const encoding = encodingNamed(label);
  if (encoding) return encoding;
  throw argumentError(
    'lines',
    'encoding',
    'a known encoding, such as utf-8 or windows-1252',
    label,
    RangeError,
  );
}

/** Not `instanceof`: a buffer may come from another realm, such as a frame or a test runner's sandbox. */
function isBuffer(chunk: unknown): chunk is ArrayBuffer {
  return /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(chunk));
}

class LinesSink extends DrainingSink<TextChunk, string> {
  private readonly splitter = new Splitter();
  /** Text that the splitter has yet to see. Bytes never wait here, since their producer may reuse them. */
  private readonly texts = new Backlog<string>('lines', this.flow, (error) => this.fail(error), 0);
  private readonly decoder: Decoder;
  private lineNumber = 1;
  /** Whether the paused consumer has asked for one line. */
  private asked = false;

  constructor(
    downstream: Sink<string>,
    encoding: string | undefined,
    private readonly maxLineLength: number,
  ) {
    super(downstream, downstream.flow.fork('relays'));
    this.decoder = new Decoder(encoding, (text) => this.enqueue(text));
    const { output } = this;
    output.supply = () => this.supply();
    // Whoever keeps the closed flow must not keep the pipeline.
    output.add(() => (output.supply = undefined));
  }

  next(chunk: TextChunk): void {
    if (typeof chunk === 'string') {
      this.decoder.flush();
      if (!this.decoder.problem) this.enqueue(chunk);
    } else if (ArrayBuffer.isView(chunk)) {
      this.decoder.write(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
    } else if (isBuffer(chunk)) {
      this.decoder.write(new Uint8Array(chunk));
    } else {
      return this.error(argumentError('lines', 'a chunk', 'a string or bytes', chunk));
    }
    if (this.decoder.problem) this.endUndecodable(this.decoder.problem);
    else this.advance();
  }

  override complete(): void {
    this.decoder.flush();
    if (this.decoder.problem) return this.endUndecodable(this.decoder.problem);
    this.end(() => (this.splitter.partial ? this.finishWith(this.splitter.partial) : this.finish()));
  }

  private supply(): void {
    if (this.isEmpty()) return;
    this.asked = true;
    this.advance();
    this.asked = false;
  }

  private enqueue(text: string): void {
    if (text) this.texts.push(text);
  }

  private endUndecodable(problem: string): void {
    this.end(() => this.failAtLine(problem, 'encoding'));
  }

  protected step(): boolean {
    const { splitter, maxLineLength } = this;
    if (this.isEmpty() || (this.output.paused && !this.asked)) return false;
    if (splitter.exhausted) splitter.load(this.texts.shift());
    const line = splitter.take();
    if ((line ?? splitter.partial).length > maxLineLength) {
      const problem = `is longer than ${maxLineLength} characters. Raise the maxLineLength option if that is expected.`;
      this.failAtLine(problem, 'maxLineLength');
      this.flow.unsubscribe();
      return false;
    }
    if (line === undefined) return true;
    this.lineNumber++;
    this.asked = false;
    this.downstream.next(line);
    return true;
  }

  protected isEmpty(): boolean {
    return this.splitter.exhausted && this.texts.size === 0;
  }

  protected regulate(): void {
    if (this.isEmpty()) this.texts.regulate(false);
  }

  private failAtLine(problem: string, option: LineError['option']): void {
    this.fail(new LineError(`lines: line ${this.lineNumber} ${problem}`, this.lineNumber, option));
  }
}
