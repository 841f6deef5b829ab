import type { RecordedEvent } from '../recording/record';
import { equal } from '../values/equal';
import { format } from '../values/format';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const PLAIN = /^[\p{L}\p{N}]$/u;

/** Gives each distinct value a character, and says what the characters stand for. */
export class Legend {
  /** By their printed form first, so that a value is compared with few others. */
  private readonly known = new Map<string, { value: unknown; symbol: string }[]>();
  private readonly taken = new Set<string>();
  private readonly meanings = new Map<string, string>();
  private spare = 0;

  /** @param names - the characters that the user chose, which are kept */
  constructor(
    private readonly events: readonly RecordedEvent[],
    names?: object | null,
    private readonly show: (value: unknown) => string = format,
  ) {
    const values = events.flatMap((event) => (event.kind === 'N' ? [event.value] : []));
    for (const [symbol, value] of Object.entries(names ?? {})) this.offer(symbol, value);
    for (const value of values) if (typeof value === 'string') this.offer(value, value);
    for (const value of values) if (typeof value === 'number') this.offer(String(value), value);
  }

  symbolOf(event: RecordedEvent): string {
    if (event.kind !== 'N') return event.kind === 'E' ? '#' : '|';
    for (;;) {
      const symbol = this.find(event.value);
      if (symbol) return symbol;
      this.offer(LETTERS[this.spare] ?? String.fromCodePoint(0xc0 + this.spare), event.value);
      this.spare++;
    }
  }

  /** A line for each of these symbols that does not speak for itself, and for each error. */
  explain(symbols: Iterable<string>): string[] {
    const errors = this.events.flatMap((event) =>
      event.kind === 'E' && event.error !== 'error' ? [format(event.error)] : [],
    );
    const values = [...new Set(symbols)].filter((symbol) => this.meanings.has(symbol));
    return [
      ...values.map((symbol) => `${symbol} = ${this.meanings.get(symbol)}`),
      ...new Set(errors.map((error) => `# = ${error}`)),
    ];
  }

  private find(value: unknown): string | undefined {
    return this.known.get(this.show(value))?.find((entry) => equal(entry.value, value))?.symbol;
  }

  private offer(symbol: string, value: unknown): void {
    if (!PLAIN.test(symbol) || this.taken.has(symbol) || this.find(value)) return;
    const text = this.show(value);
    this.taken.add(symbol);
    this.known.set(text, [...(this.known.get(text) ?? []), { value, symbol }]);
    if (value !== symbol && text !== symbol) this.meanings.set(symbol, text);
  }
}
