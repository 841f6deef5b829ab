import { argumentError } from '@millrace/core/kit';
import type { RecordedEvent } from '../recording/record';

/** A recording, or its events. */
export type DiagramRow = { readonly events: readonly RecordedEvent[] } | readonly RecordedEvent[];

/** What can be drawn: one row, or several under their names. */
export type Diagram = DiagramRow | Readonly<Record<string, DiagramRow>>;

export interface Row {
  readonly name: string;
  readonly events: readonly RecordedEvent[];
}

export function rowsOf(caller: string, diagram: Diagram): Row[] {
  const named = typeof diagram === 'object' && diagram && !eventsOf(diagram);
  return (named ? Object.entries(diagram) : [['', diagram] as const]).map(
    ([name, row]: readonly [string, unknown]) => {
      const events = eventsOf(row);
      if (!events?.every((event) => Number.isFinite(event?.time))) {
        throw argumentError(
          caller,
          name ? `the row "${name}"` : 'the diagram',
          'a recording or its events',
          row,
        );
      }
      return { name, events };
    },
  );
}

function eventsOf(row: unknown): readonly RecordedEvent[] | undefined {
  const events = Array.isArray(row) ? row : (row as { events?: unknown } | null | undefined)?.events;
  return Array.isArray(events) ? (events as RecordedEvent[]) : undefined;
}
