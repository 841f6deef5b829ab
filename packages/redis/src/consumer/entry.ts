/** An entry that Redis has given to this consumer. */
export interface Entry {
  readonly id: string;
  readonly fields: Record<string, string>;
  readonly deliveries: number;
  /** Whether it is on its last delivery, after its consumer died. */
  readonly isSuspect: boolean;
}

/** Numbers are strings if `ioredis` has the option `stringNumbers`. */
export type Row = [id: string, fields: string[], deliveries?: number | string, isSuspect?: number | string];

export function entryOf([id, list, deliveries = 1, isSuspect = 0]: Row): Entry {
  let fields: Record<string, string> = {};
  for (let i = 0; i < list.length; i += 2) {
    // An assignment to this name would be ignored.
    if (list[i] === '__proto__') fields = { ...fields, [list[i]]: list[i + 1] };
    else fields[list[i]] = list[i + 1];
  }
  return { id, fields, deliveries: Number(deliveries), isSuspect: Number(isSuspect) === 1 };
}

/** The rows in a reply to `XREADGROUP` on one stream: nothing, a list of pairs (RESP2) or a map (RESP3). */
export function rowsOf(reply: unknown): Row[] {
  if (!reply) return [];
  return Array.isArray(reply) ? (reply as [string, Row[]][])[0][1] : (Object.values(reply)[0] as Row[]);
}
