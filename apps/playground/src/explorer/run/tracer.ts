import { asyncScheduler, isObservable, isReflex, map, type Observable, tap } from 'millrace';
import { Lineage } from '../colours';
import { describe } from './describe';
import type { Mark, Row } from './outcome';

const MOST_MARKS = 200;
const MOST_INNERS = 12;
export const MOST_EVENTS = 100_000;

/** Collects the rows of a diagram, from probes that sit between the stages of running pipelines. */
export class Tracer {
  readonly lineage = new Lineage();
  private readonly start = asyncScheduler.now();
  /** Each stage's row, followed by those of its inner streams. */
  private readonly groups: Row[][] = [];
  private readonly console = emptyRow('log', 'console.log');
  private events = 0;

  /** @param onFlood - is called once there have been `MOST_EVENTS` events */
  constructor(private readonly onFlood: () => void) {}

  get rows(): Row[] {
    return [...this.groups.flat(), ...(this.console.marks.length ? [this.console] : [])];
  }

  now(): number {
    return Math.round(asyncScheduler.now() - this.start);
  }

  /** The same stream, with a row of its own. A probe never subscribes, so it changes no behaviour. */
  probe(label: string, stream: Observable<unknown>): Observable<unknown> {
    const group = [emptyRow('stage', label)];
    this.groups.push(group);
    return this.watch(stream, group[0], (inner) => {
      if (group.length > MOST_INNERS) return { name: 'stream', inner };
      const key = 'key' in inner ? { key: inner.key } : undefined;
      const name = key ? describe(key.key) : `#${group.length}`;
      const row = emptyRow('inner', name);
      group.push(row);
      return { name, inner: Object.assign(this.watch(inner, row), key) };
    });
  }

  log(values: unknown[]): void {
    const text = values.map((value) => describe(value)).join(' ');
    this.mark(this.console, 'value', text, this.lineage.colourFor(values.at(-1), this.now()));
  }

  private watch(
    stream: Observable<unknown>,
    row: Row,
    follow?: (inner: Observable<unknown>) => { name: string; inner: Observable<unknown> },
  ): Observable<unknown> {
    return stream.pipe(
      map((value) => {
        const followed = isObservable(value) && !isReflex(value) ? follow?.(value) : undefined;
        this.mark(row, 'value', followed?.name ?? describe(value), this.lineage.colourFor(value, this.now()));
        return followed?.inner ?? value;
      }),
      tap({
        error: (error: unknown) => this.mark(row, 'error', describe(error)),
        complete: () => this.mark(row, 'complete', 'complete'),
      }),
    );
  }

  private mark(row: Row, kind: Mark['kind'], text: string, colour?: number): void {
    // Endings get room of their own, so that a crowded row still shows how it ended.
    const room = kind === 'value' ? MOST_MARKS : 2 * MOST_MARKS;
    if (row.marks.length < room) row.marks.push({ kind, time: this.now(), text, colour });
    else if (kind === 'value') row.omitted++;
    if (++this.events === MOST_EVENTS) this.onFlood();
  }
}

function emptyRow(kind: Row['kind'], label: string): Row {
  return { kind, label, marks: [], omitted: 0 };
}
